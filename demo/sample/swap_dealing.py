"""Made-up swaps of every product between the larger sample members, at rates close to the curves."""

from dataclasses import dataclass
from datetime import date, timedelta
from random import Random
from typing import NamedTuple

from clearing.trades.readers import record_from_fields
from demo.sample.roster import SWAP_DEALERS
from rulebook.calendars import Calendars
from rulebook.curve_table import CURVES, forecast_curve
from rulebook.market import Market
from rulebook.swaps import indices as ix
from rulebook.swaps.tenors import HALF_YEAR, MONTH, QUARTER, YEAR, Tenor
from rulebook.trades import Product, TradeRecord


class Line(NamedTuple):
    """A kind of swap, with how often it is dealt."""

    product: Product
    benchmark: ix.Index
    tenor: Tenor | None
    weight: int


_LINES = (
    Line(Product.IRS, ix.EURIBOR, HALF_YEAR, 20),
    Line(Product.IRS, ix.EURIBOR, QUARTER, 6),
    Line(Product.IRS, ix.STIBOR, QUARTER, 4),
    Line(Product.OIS, ix.ESTR, None, 12),
    Line(Product.OIS, ix.SOFR, None, 10),
    Line(Product.OIS, ix.SONIA, None, 10),
    Line(Product.OIS, ix.SARON, None, 4),
    Line(Product.OIS, ix.TONA, None, 3),
    Line(Product.BASIS, ix.EURIBOR, HALF_YEAR, 6),
    Line(Product.FRA, ix.EURIBOR, QUARTER, 9),
    Line(Product.ZCIS, ix.HICPXT, None, 4),
    Line(Product.ZCIS, ix.UKRPI, None, 3),
    Line(Product.XCCY, ix.ESTR, None, 6),
    Line(Product.XCCY, ix.SONIA, None, 3),
)
_YEARS = {1: 4, 2: 6, 3: 4, 5: 6, 7: 2, 10: 4, 20: 1, 30: 1}
_LOTS = {"JPY": 200_000_000, "SEK": 10_000_000}
# The sample house has fixings for a little longer than this.
_OLDEST_DAYS = 360


@dataclass(frozen=True)
class SwapDealer:
    market: Market
    calendars: Calendars

    def any_swap(self, trade_id: str, *, seasoned: bool = False, **given: str) -> TradeRecord:
        """What is not given follows from its id. A seasoned one has been running for up to a year."""
        dice = Random(trade_id)
        lines = [each for each in _LINES if given.get("product") in (None, each.product)]
        lines = [each for each in lines if given.get("index") in (None, each.benchmark.name)]
        [line] = dice.choices(lines, [each.weight for each in lines])
        payer, receiver = dice.sample(SWAP_DEALERS, 2)
        [years] = dice.choices(list(_YEARS), list(_YEARS.values()))
        calendar = self.calendars.of("EUTA", "USNY", line.benchmark.centre)
        dealt = self.market.day
        if seasoned and line.product is not Product.FRA:
            dealt, years = calendar.previous(dealt - timedelta(dice.randrange(7, _OLDEST_DAYS))), years + 1
        start = calendar.shift(dealt, 2)
        fields = {
            "product": line.product,
            "trade_id": trade_id,
            "trade_date": self.market.day,
            "payer": payer,
            "receiver": receiver,
            "currency": line.benchmark.currency,
            "notional": dice.randint(2, 60 // max(years // 3, 2))
            * _LOTS.get(line.benchmark.currency, 1_000_000),
            "start_date": start,
            "end_date": YEAR.after(start, years),
            "index": line.benchmark.name,
            "tenor": line.tenor,
            **self._own_terms(line, start, years, dice),
            **given,
        }
        return record_from_fields({name: str(value) for name, value in fields.items() if value is not None})

    def _own_terms(self, line: Line, start: date, years: int, dice: Random) -> dict[str, object]:
        curve, skew = forecast_curve(line.benchmark, line.tenor), dice.uniform(-0.02, 0.02)
        match line.product:
            case Product.BASIS:
                spread = self._over(curve, line.benchmark.series_of(QUARTER), years)
                return {"payer_index": line.benchmark.name, "payer_tenor": QUARTER, "payer_spread_bp": spread}
            case Product.XCCY:
                spread = self._over(line.benchmark.currency, curve, years)
                return {"index": ix.SOFR.name, "payer_index": line.benchmark.name, "payer_spread_bp": spread}
            case Product.FRA:
                start = MONTH.after(start, dice.randint(1, 9))
                rate = self._fixed(curve, 1, CURVES[curve].basis, skew)
                return {"start_date": start, "end_date": QUARTER.after(start), "fixed_rate_percent": rate}
            case Product.IRS:
                return {
                    "fixed_rate_percent": self._fixed(curve, years, 365, skew),
                    "fixed_day_count": "30/360",
                }
        basis = CURVES[curve].basis if line.product is Product.OIS else 365
        return {"fixed_rate_percent": self._fixed(curve, years, basis, skew)}

    def _fixed(self, curve: str, years: int, basis: int, skew: float) -> str:
        factors = self.market.discount_factors(curve, range(1, years + 1))
        return f"{100 * (1 - factors[-1]) / factors.sum() * basis / 365 + skew:.3f}"

    def _over(self, curve: str, other: str, years: int) -> str:
        high, low = (self.market.curve(name).zero_rate(years) for name in (curve, other))
        return f"{10_000 * (high - low):.1f}"
