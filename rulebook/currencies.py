"""The currencies and currency pairs that the house deals in."""

from collections.abc import Iterable
from enum import StrEnum

CLS_CURRENCIES = ("EUR", "GBP", "USD")
CLEARING_CURRENCIES = ("CHF", "EUR", "GBP")


class Pair(StrEnum):
    """A cleared currency pair (3.1.4.1 (2)), quoted in dollars per unit of its base currency."""

    EURUSD = "EURUSD"
    GBPUSD = "GBPUSD"

    @property
    def base(self) -> str:
        return self[:3]

    @property
    def label(self) -> str:
        return f"{self.base}/USD"

    @classmethod
    def of(cls, currencies: Iterable[str]) -> "Pair | None":
        """The cleared pair of exactly these currencies, in whichever order they come."""
        return _PAIRS.get(frozenset(currencies))


_PAIRS = {frozenset({pair.base, "USD"}): pair for pair in Pair}


# The currencies that have a maximum amount, each with the pair whose business days it follows (3.2.1).
LIMITED_CURRENCIES = {"USD": Pair.EURUSD, "GBP": Pair.GBPUSD}


def governing_pair(currency: str) -> Pair:
    """The pair on whose business days a currency can be paid through CLS."""
    return LIMITED_CURRENCIES.get(currency, Pair.EURUSD)
