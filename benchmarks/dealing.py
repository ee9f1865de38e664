"""The members and the trades of a book. Each trade follows from its id."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from random import Random

from benchmarks.sizes import Size
from clearing.trades.readers.tickets import Ticket, to_record
from demo.sample import trade_source
from demo.sample.roster import FIRMS
from rulebook.currencies import Pair
from rulebook.trades import Product, TradeRecord

# Members come in tiers that take turns down the list. This is how much each tier trades.
TIERS = (8, 5, 3, 2, 1)
# All that the products below need, beside the curves of FX.
CURVES = (
    "ESTR",
    "SOFR",
    "EFFR",
    "SONIA",
    "SARON",
    "TONA",
    "EURIBOR-3M",
    "EURIBOR-6M",
    "STIBOR-3M",
    "STIBOR-TN",
)

_RATE_PRODUCTS = {Product.IRS: 40, Product.OIS: 45, Product.BASIS: 6, Product.FRA: 9}
_MEAN_DAYS_LEFT, _MOST_DAYS_LEFT = 110, 700


def member_codes(size: Size) -> list[str]:
    named = [firm.code for firm in FIRMS]
    return [*named, *(f"BANK{number}" for number in range(len(named), size.members))][: size.members]


class Dealing:
    def __init__(self, size: Size, now: datetime) -> None:
        self._size, self._codes = size, member_codes(size)
        self._fx, self._swaps = trade_source.dealer(now), trade_source.swap_dealer(now)

    def book(self, prefix: str, count: int) -> Iterator[TradeRecord]:
        """The products are mixed in the proportions of the size."""
        size = self._size
        for number in range(count):
            trade_id, place = f"{prefix}-{number:06}", number % 20 * size.trades / 20
            if place < size.fx:
                yield to_record(self.fx(trade_id))
            else:
                yield self._swap(trade_id, cross_currency=place >= size.fx + size.rate_swaps)

    def fx(self, trade_id: str) -> Ticket:
        """A forward or a swap, for any day of the next two years and mostly of the next months."""
        dice = Random(trade_id)
        pair = Pair.EURUSD if dice.random() < 0.68 else Pair.GBPUSD
        amount, calendar = self._fx.amount(dice), self._fx.calendars.pair(pair)
        near, far = (
            calendar.following(self._fx.market.day + timedelta(days))
            for days in sorted(2 + int(dice.expovariate(1 / _MEAN_DAYS_LEFT)) % _MOST_DAYS_LEFT for _ in "nf")
        )
        deal = (trade_id, *self._parties(dice), pair, amount)
        if near < far and dice.random() < 0.3:
            return self._fx.forward(*deal, near)._replace(
                far_value_date=far, far_rate=self._fx.forward(*deal, far).rate
            )
        return self._fx.forward(*deal, dice.choice([near, far]))

    def _swap(self, trade_id: str, *, cross_currency: bool) -> TradeRecord:
        dice = Random(f"{trade_id} parties")
        payer, receiver = self._parties(dice)
        [product] = dice.choices(list(_RATE_PRODUCTS), list(_RATE_PRODUCTS.values()))
        return self._swaps.any_swap(
            trade_id,
            seasoned=dice.random() < 0.95,
            product=Product.XCCY if cross_currency else product,
            payer=payer,
            receiver=receiver,
        )

    def _parties(self, dice: Random) -> tuple[str, str]:
        """Never of one tier: the large book passes trades on within tiers, where they must not cancel."""
        first = second = 0
        while first == second:
            first, second = dice.choices(range(len(TIERS)), TIERS, k=2)
        return dice.choice(self._codes[first :: len(TIERS)]), dice.choice(self._codes[second :: len(TIERS)])


def as_fields(ticket: Ticket) -> dict[str, str]:
    return {name: str(value) for name, value in ticket._asdict().items() if value}
