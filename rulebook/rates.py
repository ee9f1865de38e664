"""Converting between currencies."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from rulebook.errors import MissingMarketData
from rulebook.money import Money, quotient, to_cents

_CROSS_RATE_PLACES = 6


class MissingConversion(MissingMarketData):
    """One currency has no rate, which concerns only those who count in it."""


@dataclass(frozen=True, slots=True)
class FxRates:
    """Spot rates at one moment, quoted against the dollar (`GBPUSD`) or from the euro (`EURCHF`)."""

    quotes: Mapping[str, Decimal]
    _ratios: dict[tuple[str, str], tuple[int, int]] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    def dollars_per(self, currency: str) -> Fraction:
        if currency == "USD":
            return Fraction(1)
        if direct := self.quotes.get(f"{currency}USD"):
            return Fraction(direct)
        if (per_euro := self.quotes.get(f"EUR{currency}")) and "EURUSD" in self.quotes:
            return Fraction(self.quotes["EURUSD"]) / Fraction(per_euro)
        raise MissingConversion(f"There is no current exchange rate for {currency}.")

    def quotes_between(self, *currencies: str) -> dict[str, Decimal]:
        """Those that a conversion among these currencies uses."""
        names = []
        for currency in sorted({*currencies} - {"USD"}) if len({*currencies}) > 1 else ():
            names += [f"{currency}USD"] if f"{currency}USD" in self.quotes else ["EURUSD", f"EUR{currency}"]
        return {name: self.quotes[name] for name in names if name in self.quotes}

    def convert(self, money: Money, currency: str) -> Money:
        """Through the dollar, and rounded once.

        With GBP/USD at 1.25, EUR/USD at 1.10 and EUR/CHF at 0.95, GBP 1.2m is CHF 1,295,454.55.
        """
        if money.currency == currency or not money:
            return Money(to_cents(money.amount), currency)
        if (pair := (money.currency, currency)) not in self._ratios:
            self._ratios[pair] = (self.dollars_per(pair[0]) / self.dollars_per(currency)).as_integer_ratio()
        (amount, scale), (gives, per) = money.amount.as_integer_ratio(), self._ratios[pair]
        return Money(quotient(amount * gives, scale * per, 2), currency)


def with_sterling_cross(quotes: Mapping[str, Decimal]) -> dict[str, Decimal]:
    """The quotes, and if they lack it, GBP/USD through the euro, which is how the ECB's rates give it."""
    if "GBPUSD" not in quotes and "EURUSD" in quotes and "EURGBP" in quotes:
        cross = round(quotes["EURUSD"] / quotes["EURGBP"], _CROSS_RATE_PLACES)
        return {**quotes, "GBPUSD": cross} if cross else dict(quotes)
    return dict(quotes)
