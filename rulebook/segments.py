"""The parts of the book that are valued and settled apart: each currency pair, and each rate currency."""

from dataclasses import dataclass
from datetime import date

from rulebook.calendars import Calendar, Calendars
from rulebook.currencies import Pair
from rulebook.curve_table import CURVES, OIS_CURVES
from rulebook.margin import Group
from rulebook.swaps.settling import TWO_DAY_CURRENCIES
from rulebook.swaps.terms import AnySwap, FraTerms
from rulebook.trades import FxTerms

# SOFR is fixed on the bond market's days, and dollars are paid on the banks'.
_CASH_CENTRES = {currency: CURVES[name].centre for currency, name in OIS_CURVES.items()} | {"USD": "USNY"}


@dataclass(frozen=True, slots=True)
class Segment:
    """`currency` is that of its variation margin, which for a pair is the dollar."""

    currency: str
    pair: Pair | None = None

    @classmethod
    def of(cls, terms: FxTerms | AnySwap) -> "Segment":
        """For eligible terms."""
        if not isinstance(terms, FraTerms) and terms.pair:
            return cls("USD", terms.pair)
        assert not isinstance(terms, FxTerms)
        return cls(terms.legs[0].currency)

    @classmethod
    def stored(cls, pair: str, currency: str) -> "Segment":
        return cls(currency, Pair(pair) if pair else None)

    @classmethod
    def in_group(cls, group: Group) -> list["Segment"]:
        if group is Group.CURRENCY:
            return [cls("USD", pair) for pair in Pair]
        return [cls(currency) for currency in sorted(OIS_CURVES)]

    def __str__(self) -> str:
        return self.pair.label if self.pair else f"{self.currency} rate swaps"

    @property
    def columns(self) -> dict[str, str]:
        return {"pair": self.pair.value if self.pair else "", "currency": self.currency}

    @property
    def group(self) -> Group:
        return Group.CURRENCY if self.pair else Group.INTEREST_RATE

    @property
    def lag(self) -> int:
        """Business days from a close to the cash that it instructs (2.2.1 (5) (b) of the 2024 text)."""
        return 2 if self.currency in TWO_DAY_CURRENCIES else 1

    def calendar(self, calendars: Calendars) -> Calendar:
        return calendars.pair(self.pair) if self.pair else calendars.of("EUTA", _CASH_CENTRES[self.currency])

    def instructed_through(self, close: date, calendars: Calendars) -> date:
        """The last day whose payments are instructed once the house has closed on that day."""
        calendar = self.calendar(calendars)
        return calendar.shift(close if calendar.is_open(close) else calendar.previous(close), self.lag)
