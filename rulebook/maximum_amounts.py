"""What a member will owe on a settlement date, held against its maximum amount (3.2.1 (1) (d))."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from rulebook.calendars import Calendars
from rulebook.currencies import Pair
from rulebook.flows import Ladder
from rulebook.market import Market
from rulebook.money import ZERO, Money, to_cents

# Criterion 11 and prefunding both look this many business days ahead.
HORIZON = 2


@dataclass(frozen=True, slots=True)
class Projection:
    """One member's payment in one currency on one day. Its parts are positive where the member pays."""

    day: date
    trade_flows: Money
    forecast_variation: Money
    prefunded: Money
    maximum: Money

    @property
    def obligation(self) -> Money:
        return self.trade_flows + self.forecast_variation - self.prefunded

    @property
    def room(self) -> Money:
        return self.maximum - max(self.obligation, Money.zero(self.maximum.currency))

    @property
    def excess(self) -> Money:
        return max(self.obligation - self.maximum, Money.zero(self.maximum.currency))


def project(
    ladder: Ladder, day: date, *, maximum: Money, prefunded: Decimal, market: Market, calendars: Calendars
) -> Projection:
    """Buying EUR 100m at 1.10 with the market at 1.12 counts as USD 112m."""
    currency = maximum.currency
    forecast = ZERO
    if currency == "USD":
        forecast = sum((forecast_variation(ladder, pair, day, market, calendars) for pair in Pair), ZERO)
    return Projection(
        day,
        trade_flows=Money(ZERO - ladder.net(currency, day), currency),
        forecast_variation=Money(ZERO - forecast, currency),
        prefunded=Money(prefunded, currency),
        maximum=maximum,
    )


def forecast_variation(
    ladder: Ladder, pair: Pair, day: date, market: Market, calendars: Calendars
) -> Decimal:
    """The Forecasted Variation Margin that the member receives on that day for one pair."""
    calendar = calendars.pair(pair)
    if not calendar.is_open(day):
        return ZERO

    def worth(settling: date) -> Decimal:
        dollars, base = (ladder.amount(pair, currency, settling) for currency in ("USD", pair.base))
        return (
            dollars + to_cents(base * market.forward(pair, calendar.previous(settling))) if base else dollars
        )

    return worth(calendar.previous(day)) - worth(day)


def days_in_horizon(today: date, pair: Pair, calendars: Calendars) -> list[date]:
    return [calendars.pair(pair).shift(today, ahead) for ahead in range(1, HORIZON + 1)]
