"""How much of their margin and of their maximum amounts members are using."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.trades.projections import Outlook
from members.models import MarginPool, Member
from members.pools import open_pools
from rulebook.calendars import ONE_DAY, Calendars
from rulebook.cover import Cover
from rulebook.currencies import LIMITED_CURRENCIES, Pair
from rulebook.market import Market
from rulebook.maximum_amounts import Projection, days_in_horizon
from rulebook.money import Money
from settlement import causes

_EVERY_DAY = timedelta(days=740)


class Forecast(Outlook):
    """An outlook in which prefunding still counts after the evening's instructions have credited it."""

    def __init__(self, member_ids: Sequence[int], last: date, market: Market, calendars: Calendars) -> None:
        super().__init__(member_ids, last, market, calendars)
        credited = postings(Kind.SETTLEMENT).filter(
            account__member__in=member_ids, due__gt=market.day, entry__cause=causes.PREFUNDING_CREDIT.name
        )
        self._credited = totals(credited, "member", "currency", "due")

    def prefunded(self, member_id: int, currency: str, day: date) -> Decimal:
        return super().prefunded(member_id, currency, day) - self._credited[member_id, currency, day]

    def coming(
        self, member_id: int, currency: str, *, at_least: int = 0, maximum: Money | None = None
    ) -> list[Projection]:
        """Every business day after today, for `at_least` so many, and for as long as the member has flows.

        Beyond the longest FX term, only the days on which a cross-currency swap changes anything.
        """
        today, calendar = self.market.day, self.calendars.pair(LIMITED_CURRENCIES[currency])
        # The forecast of variation margin reaches one business day beyond a flow.
        due = {(pair, flow.day) for pair, flow in self.ladders[member_id]}
        busy = {each for pair, day in due for each in (day, self.calendars.pair(pair).next(day))}
        last = max([calendar.shift(today, at_least), *(day for day in busy if day <= today + _EVERY_DAY)])
        days = [
            *calendar.open_days(today + ONE_DAY, last),
            *sorted(day for day in busy if day > last and calendar.is_open(day)),
        ]
        return [self.projection(member_id, currency, day, maximum=maximum) for day in days]


@dataclass(frozen=True)
class Headroom:
    """`projections` are those of the next two business days, in each currency that has a maximum."""

    member: Member
    covers: list[tuple[MarginPool, Cover]]
    projections: list[Projection]

    @property
    def tightest_cover(self) -> tuple[MarginPool, Cover] | None:
        return max(self.covers, key=lambda each: _margin_used(each[1]), default=None)

    @property
    def tightest_days(self) -> list[Projection]:
        """One for each currency."""
        return [
            max((each for each in self.projections if each.maximum.currency == currency), key=_maximum_used)
            for currency in LIMITED_CURRENCIES
        ]

    @property
    def highest_use(self) -> Decimal:
        return max(
            [*(_margin_used(cover) for _, cover in self.covers), *map(_maximum_used, self.projections)]
        )


def headrooms(members: Sequence[Member], pricing: Pricing) -> list[Headroom]:
    """The member that is nearest to a limit, or furthest over one, comes first."""
    by_member: defaultdict[int, list[tuple[MarginPool, Cover]]] = defaultdict(list)
    pools = list(open_pools().filter(agreement__member__in=members))
    book = MarginBook(pools, pricing)
    for pool in pools:
        by_member[pool.member.pk].append((pool, book.cover(pool)))
    horizons = {pair: days_in_horizon(pricing.day, pair, pricing.calendars) for pair in Pair}
    dates = [(currency, day) for currency, pair in LIMITED_CURRENCIES.items() for day in horizons[pair]]
    last = max(day for _, day in dates)
    forecast = Forecast([member.pk for member in members], last, pricing.market, pricing.calendars)
    found = [
        Headroom(member, by_member[member.pk], [forecast.projection(member.pk, *each) for each in dates])
        for member in members
    ]
    return sorted(found, key=lambda each: -each.highest_use)


def _margin_used(cover: Cover) -> Decimal:
    return _share(cover.requirement.total, cover.collateral)


def _maximum_used(projection: Projection) -> Decimal:
    return _share(projection.obligation, projection.maximum)


def _share(used: Money, limit: Money) -> Decimal:
    if used.amount <= 0:
        return Decimal(0)
    return used.amount / limit.amount if limit.amount > 0 else Decimal("Infinity")
