"""Gathering the trades of a package, which may arrive apart (2024 text, 1.2.3 (1) (j) and (k))."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime

from django.db import transaction
from django.db.models import Q, QuerySet

from backoffice.db.compiled import compiled
from backoffice.db.locks import try_lock_until_commit
from backoffice.rules.in_force import calendars, parameters_on
from clearing.novation.booking import book
from clearing.novation.desk import Decision, fail_as_one
from clearing.novation.models import Package, Part
from clearing.trades.models import Trade
from rulebook import trades as records
from rulebook.frankfurt import day_of
from rulebook.packages import business_day_ends, wrong_size
from rulebook.reasons import Reason
from rulebook.trades import Product

INTAKE_LOCK = "intake"


def gather(named: Mapping[records.Package, Sequence[Trade]], now: datetime) -> None:
    """Add new trades to their packages. The caller holds `INTAKE_LOCK`.

    An id and size that come again after their package was whole start another.
    """
    if not named:
        return
    due_at = business_day_ends(now, calendars().house, parameters_on(day_of(now)).novation_closes)
    gathering = Package.objects.filter(gathering=True, due_at__gt=now, name__in={each.id for each in named})
    known = {records.Package(each.name, each.size): each for each in gathering}
    parts: list[Part] = []
    for stated, trades in named.items():
        package = known.get(stated) or Package(name=stated.id, size=stated.size, due_at=due_at)
        package.arrived += len(trades)
        if package.arrived >= package.size:
            package.last_trade, package.gathering = trades[-1], False
        package.save()
        parts += [Part(trade=trade, package=package) for trade in trades]
    Part.objects.bulk_create(parts, batch_size=2000)


def units(trades: Sequence[Trade]) -> list[list[Trade]]:
    """What is decided as one: each trade alone, or the whole package that it is the last of."""
    whole = defaultdict(list)
    for part in _parts_ending_with([trade.pk for trade in trades]):
        whole[part.package.last_trade_id].append(part.trade)
    return [whole.get(trade.pk, [trade]) for trade in trades]


@compiled
def _parts_ending_with(trade_ids: list[int]) -> QuerySet[Part]:
    parts = Part.objects.filter(package__last_trade__in=trade_ids)
    return parts.select_related("trade", "package").order_by("pk")


def check_size(decisions: Sequence[Decision]) -> None:
    for decision in decisions:
        if package := decision.record.package:
            decision.reasons.extend(wrong_size(package, len(decisions)))


def lock_with_package(trade_id: int) -> list[Trade]:
    """The trade and the rest of its package, as far as they are still queued."""
    package = Part.objects.filter(trade=trade_id).values("package")
    ids = [trade_id, *Part.objects.filter(package__in=package).values_list("pk", flat=True)]
    return _lock(Q(pk__in=ids))


def reject(trades: Sequence[Trade], reasons: Mapping[int, Reason], now: datetime) -> None:
    """Reject a locked trade or package. It needs no market data, and novation need not be open."""
    decisions = [Decision(each, each.read(), Product(each.product), [], []) for each in trades]
    for decision in decisions:
        if reason := reasons.get(decision.trade.pk):
            decision.reasons.append(reason)
    check_size(decisions)
    fail_as_one(decisions)
    book(decisions, now)


def reject_incomplete(now: datetime) -> None:
    overdue = Package.objects.filter(gathering=True, due_at__lte=now)
    for pk in overdue.values_list("pk", flat=True):
        with transaction.atomic():
            # A large upload holds this for a while, and the tick must not wait for it.
            if not try_lock_until_commit(INTAKE_LOCK):
                return
            if overdue.filter(pk=pk).update(gathering=False):
                reject(_lock(Q(part__package=pk)), {}, now)


def _lock(these: Q) -> list[Trade]:
    queued = Trade.objects.filter(these, status=Trade.Status.QUEUED)
    return list(queued.select_for_update(of=("self",)).order_by("pk"))
