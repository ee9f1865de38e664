"""Uploading a compression provider's proposal."""

from collections import defaultdict
from decimal import Decimal

from backoffice.access.roles import Right
from backoffice.files.conventions import Conventions
from backoffice.uploads.kinds import Kind, Loaded, register
from backoffice.uploads.previews import Cell, Preview
from clearing.lifecycle.compression import proposals
from clearing.lifecycle.compression.figures import outcomes
from clearing.lifecycle.compression.reading import Row, read_proposal
from clearing.lifecycle.compression.runs import RUNS
from rulebook.money import Money

_HEADINGS = ("Member", "Ends", "Starts", "Notional ended", "Notional started", "Change in value", "Fees")


@register
class Proposal(Kind[list[Row]]):
    name = "compression-proposal"
    title = "A compression proposal"
    right = Right.OPERATE
    page = "lifecycle:upload-proposal"
    lead = "CSV or XLSX, with one change a row. A run takes one proposal, which its members then accept."
    templates = {"A proposal": "compression-proposal.csv"}
    subjects = RUNS

    def read(self, content: bytes, conventions: Conventions) -> list[Row]:
        return read_proposal(content, conventions)

    def preview(self, read: list[Row]) -> Preview:
        found = outcomes(proposals.examine(self.subject, read, self.now))
        rows: list[list[Cell]] = []
        saved: defaultdict[str, Decimal] = defaultdict(Decimal)
        for each in found:
            amounts = each.notional_ended, each.notional_started, each.value, each.fees
            rows.append([each.member, each.ended, each.started, *(Money(a, each.currency) for a in amounts)])
            saved[each.currency] += each.notional_ended - each.notional_started
        facts: dict[str, Cell] = {
            "Swaps that end": sum(each.ended for each in found),
            "Swaps that start": sum(each.started for each in found),
            "Cash flows": "Flat",
        }
        warnings = [f"The notional in {name} does not fall." for name, amount in saved.items() if amount <= 0]
        return Preview(facts, _HEADINGS, rows, len(rows), warnings)

    def load(self, read: list[Row]) -> Loaded:
        run = proposals.load(self.subject, read, source=self.source, actor=self.actor, now=self.now)
        return Loaded("The members in the proposal have been asked to accept it.", run.get_absolute_url())
