"""What may come into a pool, and what may leave it. Only a caller with the pools' locks can rely on it."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from decimal import Decimal

from django.db.models import Sum

from clearing.collateral.models import Movement
from clearing.collateral.vault import owner_of
from clearing.margin.cover import MarginBook
from clearing.margin.failed_calls import failed_calls
from clearing.margin.pricing import Pricing
from clearing.payments import issuing
from members.models import MarginPool
from members.pools import all_pools
from members.terminations import is_terminated
from members.terms import nomination
from rulebook.collateral import Schedule, describe, is_cash, most_that_can_leave
from rulebook.errors import Refused
from rulebook.money import ZERO

Bars = Callable[[MarginPool], Iterable[str]]

_BARS: list[Bars] = []
_UNRELEASED = (Movement.Status.REQUESTED, Movement.Status.AWAITING, Movement.Status.HELD)


def bars_release(bars: Bars) -> Bars:
    """Register a function that yields a sentence for each reason why nothing may leave a pool."""
    _BARS.append(bars)
    return bars


def other_bars(pool: MarginPool) -> list[str]:
    return [reason for bars in _BARS for reason in bars(pool)]


def check_arrival(movement: Movement, schedule: Schedule) -> None:
    pool, asset = movement.pool, movement.asset_in
    if pool.closed_on:
        raise Refused(f"{pool} is closed.")
    if not is_cash(asset) and asset not in schedule.bonds:
        raise Refused(f"{asset} is not among the securities that the house takes.")
    if objection := schedule.objection(asset, owner_of(pool)):
        raise Refused(f"{pool} cannot take {asset}. {objection}")
    _check_route(pool, asset, movement.quantity_in, schedule)


def check_target(movement: Movement, schedule: Schedule) -> None:
    """A member may stand in for its clients, and no client for anyone (Chapter I Part 3 Subpart A 5.3.3)."""
    source, target = movement.pool, movement.target
    assert target
    for_a_client = source.agreement.is_own and target.member == source.member
    if target == source or not (for_a_client or target.agreement == source.agreement):
        raise Refused(
            "Cash moves only from a member's own pool to a client's, or between one client's sub pools."
        )
    if target.closed_on:
        raise Refused(f"{target} is closed.")
    if not is_cash(movement.asset_out):
        raise Refused("Only cash can be transferred. Withdraw securities, and deposit them again.")
    if objection := schedule.objection(movement.asset_out, owner_of(target)):
        raise Refused(objection)


def _check_route(pool: MarginPool, asset: str, quantity: Decimal, schedule: Schedule) -> None:
    if is_cash(asset):
        nomination(pool.payer, asset, schedule.day)
        issuing.house_account(issuing.Use.BANK, asset)
    elif quantity % (step := schedule.step(asset)):
        raise Refused(f"{asset} moves in multiples of {step:,.0f}.")


class Gate:
    """One pool with its sibling sub pools, as they stand now (Chapter I Part 3 Subpart A 5.3.5)."""

    def __init__(self, pool: MarginPool, now: datetime) -> None:
        self.pool, self._now = pool, now
        self._siblings = list(all_pools().filter(agreement=pool.agreement_id).exclude(pk=pool.pk))
        self.book = MarginBook([pool, *self._siblings], Pricing.at(now))
        self.required = self.book.requirement(pool).total

    def check(self, movement: Movement) -> None:
        """Refuse a movement that would leave the pool short, or take out what is barred or not there."""
        asset, changes, vault = movement.asset_out, movement.still_to_move, self.book.vault
        if (left := self.unpromised(asset, but=movement) + changes.get(asset, ZERO)) < 0:
            free = describe(asset, max(left + movement.quantity_out, ZERO))
            raise Refused(f"{self.pool} has {free} that is not already set to leave.")
        if movement.target is None:
            _check_route(self.pool, asset, movement.quantity_out, vault.schedule())
        if bars := list(self.bars(within_member=self._mends(movement.target))):
            raise Refused(" ".join(bars))
        if (after := vault.value_after(self.pool, changes)) < self.required:
            raise Refused(
                f"{self.pool} needs {self.required} and would have {after}, "
                f"which is {self.required - after} short."
            )

    def bars(self, *, within_member: bool = False) -> Iterator[str]:
        """A transfer within the member is how another pool's shortfall is mended, so that does not bar it."""
        pool = self.pool
        if is_terminated(pool.member.pk):
            yield f"Nothing leaves {pool}, since {pool.member} is terminated."
        calls = failed_calls(self._now).filter(payment__member=pool.member)
        if within_member:
            calls = calls.filter(assessment__pool=pool)
        else:
            for sibling in self._siblings:
                if (headroom := self.book.cover(sibling).headroom).amount < 0:
                    yield f"Nothing leaves {pool} while the sub pool {sibling} is short by {-headroom}."
            # A member answers for all its clients, and a client only for itself.
            if not pool.agreement.is_own:
                calls = calls.filter(assessment__pool__agreement=pool.agreement)
        for call in calls:
            yield f"Nothing leaves {pool} until the margin call {call.payment} is met."
        yield from other_bars(pool)

    def _mends(self, target: MarginPool | None) -> bool:
        """While a call has failed, cash in any other client's pool could be withdrawn from there."""
        if target is None:
            return False
        return target in self._siblings or failed_calls(self._now).filter(assessment__pool=target).exists()

    def most(self, asset: str) -> Decimal:
        """How much of one asset the requirement lets go, if nothing bars it."""
        vault = self.book.vault
        return most_that_can_leave(
            self.unpromised(asset),
            vault.schedule().step(asset),
            lambda quantity: vault.value_after(self.pool, {asset: -quantity}) >= self.required,
        )

    def unpromised(self, asset: str, but: Movement | None = None) -> Decimal:
        """A substitution's old asset still counts, but nobody else can ask for it."""
        holding = self.book.vault.holdings[self.pool.pk].get(asset)
        promised = Movement.objects.filter(
            pool=self.pool, kind=Movement.Kind.SUBSTITUTION, asset_out=asset, status__in=_UNRELEASED
        ).exclude(pk__in=[but.pk] if but and but.pk else [])
        total: Decimal = promised.aggregate(total=Sum("quantity_out", default=ZERO))["total"]
        return (holding.free if holding else ZERO) - total
