"""Moving swaps on at a close: fixings go into their rungs, and payments that fall due become cash flows."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal

from django.db.models import Min, Q, QuerySet, Sum
from django.urls import reverse

from backoffice.notices.alerts import raise_alert
from backoffice.notices.notifying import notify
from clearing.market.models import Snapshot
from clearing.trades.contracts import Due, Kind, Payments, advance, last_day, payments_of
from clearing.trades.ladders import merge_parts
from clearing.trades.levels import LevelSource, Revision, revisions
from clearing.trades.models import Contract, Transaction
from clearing.trades.models.transactions import PROGRESS
from clearing.trades.writing import Writer
from rulebook.margin import Group
from rulebook.segments import Segment
from rulebook.swaps.fixings import Fixing
from rulebook.swaps.outstanding import buyers_amount
from rulebook.swaps.rungs import Rungs

SWAPS = Contract.objects.filter(resolved_as_of__isnull=False)
_BATCH = 500


def fix_swaps(group: Group, snapshot: Snapshot, levels: LevelSource, now: datetime) -> int:
    """Resolve the swaps that have something to do, and count them. The caller holds all pools' locks."""
    swaps, day, calendars = SWAPS.filter(Contract.of_group(group)), snapshot.day, levels.calendars
    if not swaps.exists():
        return 0
    due = Q(fixes_on__lte=day)
    for segment in Segment.in_group(group):
        due |= Q(pays_on__lte=segment.instructed_through(day, calendars), **segment.columns)
    revised = revisions(calendars.house.previous(day), snapshot)
    for revision in revised:
        due |= revision.bears_on
    count = Fixer(day, levels, revised).rework(swaps.filter(due), now)
    merge_parts(group, day)
    return count


class Fixer:
    """Resolves swaps again as of a close."""

    def __init__(self, close: date, levels: LevelSource, revised: Sequence[Revision] = ()) -> None:
        self._close, self._levels, self._calendars = close, levels, levels.calendars
        self._corrected = {each.series: each.corrected_from for each in revised if each.corrected_from}
        self._missed: set[Fixing] = set()
        self._corrections: Counter[int] = Counter()

    def rework(self, swaps: QuerySet[Contract], now: datetime) -> int:
        ids = list(swaps.order_by("pk").values_list("pk", flat=True))
        for start in range(0, len(ids), _BATCH):
            holders: defaultdict[int, list[Transaction]] = defaultdict(list)
            batch, writer = ids[start : start + _BATCH], Writer()
            for holder in Transaction.objects.filter(contract__in=batch).select_related("pool__agreement"):
                holders[holder.contract_id].append(holder)
            for contract in Contract.objects.filter(pk__in=batch):
                self._rework(contract, holders[contract.pk], writer)
            writer.write()
        self._tell(now)
        return len(ids)

    def _rework(self, contract: Contract, holders: list[Transaction], writer: Writer) -> None:
        payments, before = payments_of(contract, self._calendars), contract.rungs
        if all(holder.ended_on for holder in holders):
            # Nobody is owed the rest, so it must not wait for fixings.
            rest = [n for n, each in payments.items() if n not in contract.closed and not n % 2]
            contract.closed += [number + interest for number in rest for interest in (0, 1)]
        dues = advance(contract, payments, self._close, self._levels)
        contract.save(update_fields=PROGRESS)
        self._missed.update(fixing for due in dues for fixing in due.missed)
        change, maturity = Rungs.joined([contract.rungs, -before]), last_day(contract, dues, self._calendars)
        for holder in holders:
            own = [
                due.times(holder.sign)
                for due in dues
                if not holder.ended_on or _is_on_a_kept_flow(due, holder)
            ]
            writer.add_flows(holder, [*own, *self._differences(holder, payments)])
            if not holder.ended_on:
                writer.add_rungs(holder, change if holder.sign > 0 else -change)
                if maturity and maturity > holder.maturity:
                    Transaction.objects.filter(pk=holder.pk).update(maturity=maturity)

    def _differences(self, holder: Transaction, payments: Payments) -> Iterator[Due]:
        """What corrected fixings change in payments that were instructed on them (1.8.1 (2))."""
        if not self._corrected:
            return
        segment, calendar = holder.segment, holder.segment.calendar(self._calendars)
        flows = holder.flows.exclude(number=None).values_list("number").order_by("number")
        for number, paid, day in flows.annotate(Sum("amount"), Min("day")):
            payment = payments[number]
            if any(each.day >= self._corrected.get(each.series, date.max) for each in payment.fixings()):
                # A level that was not due to be out then has no part in it now.
                then = self._levels.as_of(calendar.shift(day, -segment.lag)).for_payment
                difference: Decimal = holder.sign * buyers_amount(payment, then) - paid
                if difference:
                    self._corrections[holder.pool.agreement.member_id] += 1
                    settles = segment.instructed_through(self._close, self._calendars)
                    if not calendar.is_open(self._close):
                        settles = calendar.next(settles)
                    yield Due(settles, payment.currency, difference, Kind.CORRECTION, number)

    def _tell(self, now: datetime) -> None:
        for series in sorted({fixing.series for fixing in self._missed}):
            days = sorted(fixing.day for fixing in self._missed if fixing.series == series)
            raise_alert(
                f"stand-in:{series}:{days[-1]}",
                f"Payments were instructed without {series} for {days[-1]}"
                + (f" and {len(days) - 1} earlier days" if days[1:] else ""),
                detail="The last published level stood in (1.8.3). If it did appear, override it, "
                "and the next close settles the difference.",
                link=reverse("market:flags"),
                now=now,
            )
        for member_id, count in self._corrections.items():
            body = (
                f"A fixing of {', '.join(self._corrected)} was corrected, which changes {count:,} of your "
                "payments. The differences settle with your next variation margin (1.8.1)."
            )
            notify(member_id, "Payments were corrected", body, now=now)


def _is_on_a_kept_flow(due: Due, ended: Transaction) -> bool:
    if due.kind is not Kind.DELAY_INTEREST or due.number is None:
        return False
    return ended.flows.filter(number=due.number - 1).exists()
