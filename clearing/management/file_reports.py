"""What `read` says about a file: the same facts as data for programs and as lines for people."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Protocol

from clearing.payments.messages.contents import BankMessage, StatedEntry
from rulebook.series import Reading


class Report(Protocol):
    def data(self) -> dict[str, object]: ...

    def lines(self) -> Iterator[str]: ...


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
