"""What `read` says about a file: the same facts as data for programs and as lines for people."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from datetime import date
from typing import Protocol

from clearing.payments.messages.contents import BankMessage, StatedEntry
from rulebook.calendars import Calendars
from rulebook.fx_criteria import Verdict, judge
from rulebook.parameters import Parameters
from rulebook.series import Reading
from rulebook.trades import FxTerms, Payment, TradeRecord


class Report(Protocol):
    def data(self) -> dict[str, object]: ...

    def lines(self) -> Iterator[str]: ...


@dataclass(frozen=True)
class TradeReport:
    """Trades judged for a novation on one day, or with None each on its own trade date."""

    records: Sequence[TradeRecord]
    on: date | None

    def data(self) -> dict[str, object]:
        return {"trades": [_trade_data(record, verdict) for record, verdict in self._judged()]}

    def lines(self) -> Iterator[str]:
        eligible = 0
        for record, verdict in self._judged():
            eligible += verdict.eligible
            yield from _trade_lines(record, verdict)
            yield ""
        yield f"Eligible on {self.on or 'the trade date'}: {eligible:,} of {len(self.records):,}"

    def _judged(self) -> Iterator[tuple[TradeRecord, Verdict]]:
        calendars, parameters = Calendars(), Parameters()
        for record in self.records:
            yield record, judge(record, self.on or record.trade_date, calendars, parameters)


@dataclass(frozen=True)
class MarketReport:
    readings: Sequence[Reading]

    def data(self) -> dict[str, object]:
        return {"observations": [_reading_data(reading) for reading in self.readings]}

    def lines(self) -> Iterator[str]:
        for reading in self.readings:
            yield f"{reading.date} {reading.time or ''!s:8}  {reading.name:<18} {reading.value:>16f}"
        yield ""
        yield f"Values from {self.readings[0].date} to {self.readings[-1].date}: {len(self.readings):,}"


@dataclass(frozen=True)
class BankReport:
    message: BankMessage

    def data(self) -> dict[str, object]:
        return {
            "entries": [_entry_data(entry) for entry in self.message.entries],
            "rejections": [asdict(rejection) for rejection in self.message.rejections],
            "balanced": self.message.balanced,
            "warnings": list(self.message.warnings),
        }

    def lines(self) -> Iterator[str]:
        for entry in self.message.entries:
            amount = f"{entry.currency} {entry.amount:>+20,f}"
            day, references = str(entry.value_date or "no date"), ", ".join(entry.references)
            yield f"{day:10}  {entry.account}  {amount}  {entry.status}  {references}"
        for rejection in self.message.rejections:
            yield f"Rejected: {', '.join(rejection.references)}: {rejection.reason}"
        for warning in self.message.warnings:
            yield f"Warning: {warning}"
        yield f"Entries: {len(self.message.entries):,}"


def _payments(record: TradeRecord) -> tuple[Payment, ...]:
    return record.terms.payments if isinstance(record.terms, FxTerms) else ()


def _trade_data(record: TradeRecord, verdict: Verdict) -> dict[str, object]:
    return {
        "id": record.id,
        "trade_date": record.trade_date.isoformat(),
        "product": verdict.product,
        "parties": [list(party.identifiers) for party in record.parties],
        "reference": record.reference,
        "eligible": verdict.eligible,
        "reasons": [
            {"code": each.code, "rule": each.rule, "message": each.message} for each in verdict.reasons
        ],
        "payments": [
            {
                "date": payment.date.isoformat(),
                "currency": payment.amount.currency,
                "amount": f"{payment.amount.amount:f}",
                "payer": payment.payer,
                "receiver": payment.receiver,
            }
            for payment in _payments(record)
        ],
    }


def _trade_lines(record: TradeRecord, verdict: Verdict) -> Iterator[str]:
    status = "eligible" if verdict.eligible else "not eligible"
    yield f"{record.id}  {verdict.product}  traded {record.trade_date}  {status}  {record.reference}"
    for payment in _payments(record):
        amount = f"{payment.amount.currency} {payment.amount.amount:>20,f}"
        yield f"  {payment.date}  {amount}  from {payment.payer} to {payment.receiver}"
    for reason in verdict.reasons:
        yield f"  {reason.code}, {reason.rule}: {reason.message}"


def _reading_data(reading: Reading) -> dict[str, object]:
    timed = {"time": reading.time.isoformat()} if reading.time else {}
    return {"date": reading.date.isoformat(), **timed, "name": reading.name, "value": f"{reading.value:f}"}


def _entry_data(entry: StatedEntry) -> dict[str, object]:
    return {
        "account": entry.account,
        "currency": entry.currency,
        "amount": f"{entry.amount:f}",
        "value_date": entry.value_date and entry.value_date.isoformat(),
        "status": entry.status,
        "references": list(entry.references),
        "bank_reference": entry.bank_reference,
        "reversal": entry.reversal,
    }
