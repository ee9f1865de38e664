"""Some pools' collateral, read once and valued."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal

from clearing.collateral.holdings import holdings
from clearing.collateral.schedule import read_schedule
from members.models import MarginPool
from rulebook.calendars import Calendars
from rulebook.collateral import Owner, Schedule, Valued, is_cash
from rulebook.market import Market
from rulebook.money import ZERO, Money
from rulebook.parameters import Parameters

Changes = Mapping[str, Decimal]


def owner_of(pool: MarginPool) -> Owner:
    """A pool must outlast its member, its client and its clearing agent."""
    agreement = pool.agreement
    leis = {pool.member.lei, agreement.client_lei, agreement.agency.agent.lei if agreement.agency else ""}
    return Owner(pool.member.clearing_currency, frozenset(leis - {""}))


class Vault:
    def __init__(
        self, pools: Sequence[MarginPool], market: Market, parameters: Parameters, days: Calendars
    ) -> None:
        self.holdings = holdings([pool.pk for pool in pools])
        self._rules = market.day, market.rates, parameters, days
        self._isins = {asset for held in self.holdings.values() for asset in held if not is_cash(asset)}
        self._schedule: Schedule | None = None
        self._values: dict[int, Money] = {}

    def schedule(self, assets: Iterable[str] = ()) -> Schedule:
        """For all that these pools hold, and for these assets too."""
        wanted = self._isins | {asset for asset in assets if not is_cash(asset)}
        if self._schedule is None or wanted != self._isins:
            self._isins, self._schedule = wanted, read_schedule(wanted, *self._rules)
        return self._schedule

    def lines(self, pool: MarginPool, changes: Changes | None = None) -> list[Valued]:
        """What is not reserved, after adding these signed quantities."""
        free = {asset: holding.free for asset, holding in self.holdings[pool.pk].items()}
        for asset, change in (changes or {}).items():
            free[asset] = free.get(asset, ZERO) + change
        return self.schedule(free).value(free, owner_of(pool))

    def value(self, pool: MarginPool) -> Money:
        if pool.pk not in self._values:
            self._values[pool.pk] = self.value_after(pool, {})
        return self._values[pool.pk]

    def value_after(self, pool: MarginPool, changes: Changes) -> Money:
        nothing = Money.zero(pool.member.clearing_currency)
        return sum((line.counted for line in self.lines(pool, changes)), nothing)

    def worth(self, pool: MarginPool, arrivals: Changes) -> Money:
        """What these assets count for on their own, before any issuer's limit."""
        owner = owner_of(pool)
        lines = (self.schedule(arrivals).value_one(*each, owner) for each in arrivals.items())
        return sum((line.counted for line in lines), Money.zero(owner.currency))
