"""A debt that is still unpaid at a later cut-off is a shortfall in that cycle too, with no second penalty."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from backoffice.audit import trail
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars
from rulebook.currencies import governing_pair
from rulebook.money import ZERO
from settlement import debts
from settlement.lateness import ByMemberAndCurrency, booked_after
from settlement.models import Cycle, Failure


def carry(cycle: Cycle, now: datetime) -> None:
    """Like any failure, this is judged again as the banks' files come in."""
    failures = {(each.member_id, each.currency): each for each in cycle.failures.select_related("cycle")}
    owed: ByMemberAndCurrency = defaultdict(lambda: ZERO)
    for earlier in Failure.objects.open().filter(cycle__day__lt=cycle.day, cycle__paid_out_at__isnull=False):
        key = earlier.member_id, earlier.currency
        if amount := _owed_at_cut_off(earlier, cycle):
            owed[key] += amount
            same = {"member": earlier.member, "currency": earlier.currency, "bank": earlier.bank}
            failures.setdefault(key, Failure(cycle=cycle, due=ZERO, unpaid=ZERO, recorded_at=now, **same))
    for key, failure in failures.items():
        if failure.carried != owed[key]:
            _record(failure, owed[key], now)


def _owed_at_cut_off(earlier: Failure, cycle: Cycle) -> Decimal:
    payable = calendars().pair(governing_pair(earlier.currency)).is_open(cycle.day)
    if not payable or debts.return_day(earlier) > cycle.day:
        return ZERO
    too_late = booked_after(cycle.cut_off_at, earlier.cycle)[earlier.member_id, earlier.currency]
    return debts.debt(earlier).amount + too_late


def _record(failure: Failure, carried: Decimal, now: datetime) -> None:
    before, failure.carried = failure.carried, carried
    failure.save()
    change = {"before": {"carried": before}, "after": {"carried": carried}}
    trail.record("failure.carried", failure, actor=None, now=now, reason="", **change)
    if carried:
        subject = f"You still owe {failure.money}"
        body = f"All that you were to receive on {failure.day} is withheld as well."
    else:
        subject = "Your late payment came in time for today's cycle"
        body = f"Your bank booked it before the cut-off on {failure.day}."
    notify(failure.member_id, subject, body, link=failure.get_absolute_url(), now=now)
