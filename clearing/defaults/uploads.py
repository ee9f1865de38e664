"""Uploading a default case's tables of bonds."""

from django.urls import reverse

from backoffice.files.conventions import Conventions
from backoffice.uploads.kinds import Kind, Loaded, register
from backoffice.uploads.previews import Cell, Preview
from clearing.defaults.bonds import loading
from clearing.defaults.bonds.loading import Tables
from clearing.defaults.cases.actions import MANAGERS
from clearing.defaults.models import Case
from rulebook.money import Money

_POSITIONS = ("ISIN", "Cluster", "Side", "Counterparty", "Nominal", "Amount", "Price", "Margin")
_DEALERS = ("Member", "Cluster", "Margin", "Only provided cash", "On its trading sheet")


@register
class Bonds(Kind[Tables]):
    name = "bonds"
    title = "A table of bonds"
    right = MANAGERS
    page = "defaults:upload-bonds"
    lead = "The defaulter's bond transactions, or the members that deal in each cluster."
    templates = {"Positions": "bond-positions.csv", "Members that deal": "bond-dealers.csv"}
    subjects = Case.objects.select_related("member")

    def read(self, content: bytes, conventions: Conventions) -> Tables:
        return loading.read(self.subject, content, conventions)

    def preview(self, read: Tables) -> Preview:
        loading.check_replaceable(self.subject)
        rows: list[list[Cell]] = [
            [
                *(each.isin, each.cluster, each.side, each.counterparty),
                *(Money(amount, each.currency) for amount in (each.nominal, each.amount)),
                *(each.price.normalize(), Money(each.margin, each.currency)),
            ]
            for each in read.positions
        ]
        rows += (
            [
                *(each.member, each.cluster, Money(each.margin, "EUR")),
                *("Yes" if flag else "No" for flag in (each.cash_provider_only, each.on_trading_sheet)),
            ]
            for each in read.dealers
        )
        earlier = self.subject.dealers if read.dealers else self.subject.bonds
        warnings = ["It replaces the earlier table of its kind."] if earlier.exists() else []
        facts: dict[str, Cell] = {"Defaulter": self.subject.member.code, **read.counts}
        return Preview(facts, _DEALERS if read.dealers else _POSITIONS, rows, len(rows), warnings)

    def load(self, read: Tables) -> Loaded:
        loading.store(self.subject, read, actor=self.actor, now=self.now)
        return Loaded("The table is loaded.", reverse("defaults:bonds", args=[self.subject.pk]))
