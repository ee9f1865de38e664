"""The overnight swaps into which the house may draw its members (3.3.3.1)."""

from dataclasses import dataclass

from rulebook.currencies import Pair
from rulebook.market import Market
from rulebook.money import Money

_SWAPPED_AGAINST = {"USD": "EUR", "GBP": "USD", "EUR": "USD"}


@dataclass(frozen=True, slots=True)
class Swap:
    """On the near leg the house receives `drawn` and pays `given`. The far leg hands both back."""

    member: str
    drawn: Money
    given: Money
    spread: Money
    # A corresponding EUR/USD swap uses up no line and earns no spread.
    corresponding: bool = False

    @property
    def pair(self) -> Pair:
        pair = Pair.of((self.drawn.currency, self.given.currency))
        assert pair
        return pair


def swaps_for(member: str, drawn: Money, fix: Market, *, corresponding_eurusd: bool) -> list[Swap]:
    """Drawing USD 110m at 1.10 gives EUR 100m, and at a spread of 0.00006 costs USD 6,000."""
    given = fix.rates.convert(drawn, _SWAPPED_AGAINST[drawn.currency])
    if drawn.currency == "GBP" and corresponding_eurusd:
        euros = fix.rates.convert(given, "EUR")
        return [
            Swap(member, drawn, given, _spread(drawn, given, "GBP", fix)),
            Swap(member, given, euros, Money.zero("USD"), corresponding=True),
        ]
    return [Swap(member, drawn, given, _spread(drawn, given, "USD", fix))]


def spread_base(drawn: Money, given: Money, currency: str, fix: Market) -> Money:
    """The amount on which a spread in this currency is paid. One in sterling is that of EUR/GBP."""
    if currency == "GBP":
        return fix.rates.convert(given, "EUR")
    return given if drawn.currency == "USD" else drawn


def _spread(drawn: Money, given: Money, currency: str, fix: Market) -> Money:
    """A negative spread costs nothing (3.3.3.1 (7))."""
    base = spread_base(drawn, given, currency, fix)
    spread = fix.spread(base.currency + currency)
    return max(Money(base.amount * spread, currency).rounded(), Money.zero(currency))
