from collections import defaultdict
from collections.abc import Iterator
from datetime import date

import numpy as np
from django.db.models import Count, F, Max, Q, Sum

from backoffice.rules.in_force import calendars
from backoffice.verification import check
from clearing.market.models import Snapshot
from clearing.market.snapshots import market_of
from clearing.trades.contracts import payments_of
from clearing.trades.fixing import SWAPS
from clearing.trades.levels import LevelSource, revisions
from clearing.trades.models import CashFlow, Contract, LadderPart, ProjectedPayment, Trade, Transaction
from clearing.trades.rounding import tolerance
from members.models import MarginPool
from rulebook.margin import Group
from rulebook.money import ZERO, Money, to_cents
from rulebook.segments import Segment
from rulebook.swaps.outstanding import buyers_rungs
from rulebook.swaps.rungs import NAMES, Rungs

_OPEN = Transaction.objects.filter(ended_on=None, contract__pays_on__isnull=False)
_BATCH = 2000
_HALF_A_CENT = 0.005


@check("Each novated trade has two transactions, and no other trade has any")
def trades_have_their_transactions() -> Iterator[str]:
    counted = Trade.objects.annotate(sides=Count("transactions"))
    novated = Q(status=Trade.Status.NOVATED)
    for trade in counted.filter(novated & ~Q(sides=2) | ~novated & ~Q(sides=0)):
        yield f"{trade} is {trade.status} and has {trade.sides}."


@check("The house is flat in every cash flow")
def flows_cancel() -> Iterator[str]:
    sums = CashFlow.objects.values_list("day", "currency").annotate(total=Sum("amount"))
    for day, currency, total in sums.exclude(total=0).order_by("day", "currency"):
        if abs(total) > tolerance(currency, day):
            yield f"{day} is out by {Money(total, currency)}."


@check("No transaction has a payment of its terms after its last day")
def flows_end_with_their_transactions() -> Iterator[str]:
    late = CashFlow.objects.filter(day__gt=F("transaction__maturity"))
    for flow in late.exclude(kind__in=[CashFlow.Kind.CORRECTION, CashFlow.Kind.PRICE]):
        yield f"Transaction {flow.transaction_id} has {flow}."


@check("Projected payments equal the transactions' cash flows")
def ladders_equal_flows() -> Iterator[str]:
    in_cls = CashFlow.objects.exclude(transaction__pair="")
    flows = in_cls.values_list("transaction__pool__code", "day", "transaction__pair", "currency")
    rungs = ProjectedPayment.objects.values_list("pool__code", "day", "pair", "currency", "amount")
    summed = {row[:4]: row[4] for row in flows.annotate(Sum("amount")).order_by()}
    kept = {row[:4]: row[4] for row in rungs}
    for key in sorted({*summed, *kept}):
        if difference := kept.get(key, ZERO) - summed.get(key, ZERO):
            pool, day, pair, currency = key
            yield f"{pool} in {pair} on {day} is out by {Money(difference, currency)}."


@check("Each pool's ladder of swaps equals the rungs of its transactions")
def ladders_equal_rungs() -> Iterator[str]:
    holding = Q(pk__in=_OPEN.values("pool")) | Q(pk__in=LadderPart.objects.values("pool"))
    for pool in MarginPool.objects.filter(holding):
        parts: defaultdict[Segment, list[Rungs]] = defaultdict(list)
        for part in LadderPart.objects.filter(pool=pool):
            parts[part.segment].append(Rungs.read(part.rungs))
        held = _OPEN.filter(pool=pool).values_list("pair", "currency", "side", "contract__stored_rungs")
        for pair, currency, side, stored in held.iterator(_BATCH):
            rungs = Rungs.read(stored)
            parts[Segment.stored(pair, currency)].append(-rungs if side == Transaction.Side.BUY else rungs)
        for segment, own in parts.items():
            for day, money in _left_over(own):
                yield f"{pool} in {segment} on {day} is out by {money}."


@check("Each swap's rungs follow from its terms, and the house is flat in all of them")
def swaps_are_right_and_cancel() -> Iterator[str]:
    if not _OPEN.exists():
        return
    levels = LevelSource(market_of(Snapshot.objects.latest("day", "pk")), calendars())
    for group in Group:
        swaps = SWAPS.filter(Contract.of_group(group), pk__in=_OPEN.values("contract"))
        if close := swaps.aggregate(close=Max("resolved_as_of"))["close"]:
            yield from _faults_in_swaps(group, close, levels)


def _faults_in_swaps(group: Group, close: date, levels: LevelSource) -> Iterator[str]:
    sides = _OPEN.filter(Transaction.of_group(group)).values_list("contract", "side").annotate(Count("pk"))
    held: defaultdict[int, int] = defaultdict(int)
    for contract_id, side, count in sides.order_by():
        held[contract_id] += count if side == Transaction.Side.BUY else -count
    # These wait for the next close to take in a fixing that came late.
    waiting = {
        pk for each in revisions(close) for pk in SWAPS.filter(each.bears_on).values_list("pk", flat=True)
    }
    open_positions: defaultdict[Segment, list[Rungs]] = defaultdict(list)
    for contract in SWAPS.filter(Contract.of_group(group), pk__in=_OPEN.values("contract")).iterator(_BATCH):
        assert contract.resolved_as_of
        payments, closed = payments_of(contract, levels.calendars), set(contract.closed)
        unpaid = [payment for number, payment in payments.items() if number not in closed]
        if contract.pk not in waiting:
            fresh = buyers_rungs(unpaid, levels.as_of(contract.resolved_as_of).for_rungs)
            for day, money in _left_over([contract.rungs, -fresh]):
                yield f"{contract} on {day} is out by {money}."
        if net := held[contract.pk]:
            alike = buyers_rungs(unpaid, levels.as_of(close).for_rungs)
            open_positions[contract.segment] += [alike if net > 0 else -alike] * abs(net)
    for segment, own in open_positions.items():
        for day, money in _left_over(own):
            if abs(money.amount) > tolerance(money.currency, day):
                yield f"The house has {-money} in {segment} on {day}."


def _left_over(parts: list[Rungs]) -> Iterator[tuple[date, Money]]:
    """The weights that do not cancel. Floats that are summed in another order differ a little."""
    whole = Rungs.joined(parts)
    noise = _HALF_A_CENT + 1e-14 * np.abs(whole.rows["weight"]).max(initial=0)
    for weight, day, code in whole.netted().heads[["weight", "day", "currency"]].tolist():
        if abs(weight) > noise:
            yield date.fromordinal(day), Money(to_cents(weight), NAMES[code])
