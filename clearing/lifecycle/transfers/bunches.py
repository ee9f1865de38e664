"""What is left to allocate in a suspension account, and allocation by trade record (2.7.3 (2) (b))."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property

from clearing.lifecycle.holding import TRANSACTIONS
from clearing.lifecycle.models import Event, Link, SuspensionAccount
from clearing.lifecycle.swaps import open_swaps
from clearing.lifecycle.transfers.kinds import Allocation
from clearing.lifecycle.transfers.terms import Part
from clearing.novation.desk import FURTHER_ACCOUNT_CRITERIA, Decision
from clearing.novation.positions import Position, Side
from members.models import TransactionAccount
from rulebook.events.parts import notional_of
from rulebook.events.shapes import Swap
from rulebook.money import Money
from rulebook.packages import not_in_a_package
from rulebook.reasons import Code, Reason
from rulebook.swaps.terms import AnySwap

_CLAUSE = "FCM II 2.7.3 (2) (b)"


class Bunches:
    """A swap in a suspension account is a bunched order, unless its record says that it allocates one.

    Each account is read once, so the caller has its pool's lock.
    """

    def __init__(self, now: datetime) -> None:
        self._now = now
        self._read: set[int] = set()
        self._left: defaultdict[Hashable, Decimal] = defaultdict(Decimal)
        self._records: defaultdict[Hashable, list[Decision]] = defaultdict(list)
        self._counted = 0

    def unallocated(self, order: Position) -> Money:
        """Of all the account's orders with these terms and this direction."""
        self._read_once(order.account)
        key, currency = _key(order), notional_of(order.terms).currency
        # A record that a later criterion has failed allocates nothing.
        records = (_size(each.legs[0].position) for each in self._records[key] if not each.reasons)
        return Money(self._left[key] - sum(records), currency)

    def __call__(self, decision: Decision, passed: Sequence[Decision]) -> Iterator[Reason]:
        if not (held := self._in_suspension(decision)):
            return
        if decision.record.package:
            yield not_in_a_package("A bunched order or its allocation")
        elif decision.record.allocation:
            yield from self._allocate(decision, held[0], passed)

    def _allocate(self, decision: Decision, offset: Position, passed: Sequence[Decision]) -> Iterator[Reason]:
        if not any(self._is_clients(leg.position.account) for leg in decision.legs):
            yield Reason(Code.ACCOUNT, _CLAUSE, "A bunched order is allocated only to a client's account.")
            return
        self._count_orders(passed)
        order, member = offset.mirrored(offset.account), offset.pool.member.code
        if notional_of(offset.terms) <= (left := self.unallocated(order)):
            self._records[_key(order)].append(decision)
        elif left.amount > 0:
            message = f"Only {left} of the bunched order in {order.account} is left to allocate."
            yield Reason(Code.ACCOUNT, _CLAUSE, message, member)
        else:
            message = f"{order.account} has no bunched order with these terms left to allocate."
            yield Reason(Code.ACCOUNT, _CLAUSE, message, member)

    def _in_suspension(self, decision: Decision) -> list[Position]:
        return [leg.position for leg in decision.legs if self._is_suspension(leg.position.account)]

    def _count_orders(self, passed: Sequence[Decision]) -> None:
        """Those that the desk has passed, and that are not yet in the book."""
        for decision in (each for each in passed[self._counted :] if not each.record.allocation):
            for order in self._in_suspension(decision):
                self._left[_key(order)] += _size(order)
        self._counted = len(passed)

    def _read_once(self, account: TransactionAccount) -> None:
        if account.pk in self._read:
            return
        self._read.add(account.pk)
        swaps = open_swaps(self._now).filter(pool=account.pool_id, account=account)
        marked = swaps.filter(trade__record__allocation=True, novated_on__gte=self._since[account.pk])
        records = set(marked.values_list("pk", flat=True))
        locks = Link.objects.filter(transaction__in=swaps, role=Link.Role.HELD)
        locked, asked = set(locks.values_list("transaction", flat=True)), defaultdict[int, Decimal](Decimal)
        for event in Event.objects.filter(pk__in=locks.values("event"), kind=Allocation.name):
            for part in map(Part.read, event.terms["parts"]):
                asked[part.transaction] += part.notional
        for each in TRANSACTIONS.filter(pk__in=swaps):
            held = Position.of(each)
            if each.pk in records:
                self._left[_key(held.mirrored(account))] -= _size(held)
            elif each.pk in asked or each.pk not in locked:
                self._left[_key(held)] += _size(held) - asked[each.pk]

    def _is_suspension(self, account: TransactionAccount) -> bool:
        return not account.pool.agreement.is_own and account.pk in self._since

    def _is_clients(self, account: TransactionAccount) -> bool:
        return not account.pool.agreement.is_own and account.pk not in self._since

    @cached_property
    def _since(self) -> dict[int, date]:
        return dict(SuspensionAccount.objects.values_list("account", "since"))


def _key(position: Position) -> Hashable:
    """Equal for swaps that net at the first level, and run in the same direction."""
    assert isinstance(position.terms, AnySwap)
    swap = Swap(position.terms, position.side == Side.BUY, date.min)
    return position.account.pk, swap.shape, swap.line.rate, swap.line.notional > 0


def _size(position: Position) -> Decimal:
    return notional_of(position.terms).amount


FURTHER_ACCOUNT_CRITERIA.append(Bunches)
