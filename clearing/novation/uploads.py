"""Uploading trades."""

from collections.abc import Sequence

from backoffice.access.roles import Right
from backoffice.files.conventions import Conventions
from backoffice.files.progress import counted
from backoffice.rules.in_force import calendars, parameters_on
from backoffice.uploads.kinds import Kind, Loaded, register
from backoffice.uploads.previews import ROWS_SHOWN, Cell, Preview
from clearing.novation import intake
from clearing.trades.readers import read_trades
from clearing.trades.tables import submission_address
from members.directory import Directory
from rulebook.criteria import judge
from rulebook.frankfurt import day_of
from rulebook.money import Money
from rulebook.reasons import Verdict
from rulebook.trades import TradeRecord

_HEADINGS = (
    "Trade",
    "Product",
    "Traded",
    "Buyer",
    "Seller",
    "Amount",
    "Against",
    "Value date",
    "End",
    "Remarks",
)


@register
class Trades(Kind[list[TradeRecord]]):
    name = "trades"
    title = "Trades"
    right = Right.SUBMIT_TRADES
    page = "novation:upload"
    lead = "FpML, JSON, CSV or XLSX. Name each party by its LEI, BIC or member code."
    templates = {
        "FX trades": "fx-trades.csv",
        "Swaps": "swaps.csv",
        "FX trades for programs": "fx-trades.json",
        "An FX forward in FpML": "fx-forward.xml",
    }
    atomic = False

    def read(self, content: bytes, conventions: Conventions) -> list[TradeRecord]:
        return read_trades(content, conventions)

    def preview(self, read: list[TradeRecord]) -> Preview:
        known, directory = intake.known_among(read), Directory()
        today, days = day_of(self.now), calendars()
        parameters = parameters_on(today)
        doubtful: list[Sequence[Cell]] = []
        plain: list[Sequence[Cell]] = []
        ineligible = 0
        for record in counted("Checking trades", read, len(read)):
            verdict = judge(record, today, days, parameters)
            fails = record.id not in known and not verdict.eligible
            ineligible += fails
            if len(rows := doubtful if fails else plain) < ROWS_SHOWN:
                rows.append(_row(record, verdict, directory, came_before=record.id in known))
        facts = {"Trades": len(read), "New": len(read) - len(known), "Not eligible today": ineligible}
        warning = "Trades that are not eligible are listed first. Novation rejects such trades."
        return Preview(facts, _HEADINGS, doubtful + plain, len(read), [warning] if ineligible else [])

    def load(self, read: list[TradeRecord]) -> Loaded:
        receipt = intake.submit(read, source=self.source, actor=self.actor, now=self.now)
        submission = receipt.submission or receipt.trades[0].submission
        message = f"Trades taken in: {len(read):,}."
        if receipt.submission is None:
            message = "Every trade in the file had come in before. Nothing was changed."
        elif known := sum(trade.submission_id != submission.pk for trade in receipt.trades):
            message = f"Trades taken in: {len(read) - known:,}. Others that had come in before: {known:,}."
        return Loaded(message, submission_address(submission))


def _row(record: TradeRecord, verdict: Verdict, directory: Directory, *, came_before: bool) -> list[Cell]:
    trade = intake.unsaved_trade(record, directory)
    amounts = (trade.base_amount, trade.base_currency), (trade.counter_amount, trade.counter_currency)
    return [
        record.id,
        verdict.product.label,
        record.trade_date,
        *(
            member.code if member else name and f"{name} (no member)"
            for member, name in ((trade.buyer, trade.buyer_name), (trade.seller, trade.seller_name))
        ),
        *(None if amount is None else Money(amount, currency) for amount, currency in amounts),
        trade.value_date,
        trade.far_value_date,
        "It came in before." if came_before else " ".join(reason.message for reason in verdict.reasons),
    ]
