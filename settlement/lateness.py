"""What came after a cut-off. The bank's booking time decides, not the time at which we read its file."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from clearing.payments.models import HouseAccount, Match
from rulebook.money import ZERO
from settlement import causes
from settlement.models import Cycle

ByMemberAndCurrency = defaultdict[tuple[int, str], Decimal]


def booked_after(cut_off: datetime, cycle: Cycle) -> ByMemberAndCurrency:
    """The members' cash towards this cycle that was booked after that time, less what was then reversed."""
    payments = cycle.payments.filter(purpose__in=[causes.PAY_IN.name, causes.LATE_PAYMENT.name])
    if not cycle.through_cls:
        # What reaches CLS in an outage is trapped there, and counts for nothing whenever it was booked.
        payments = payments.exclude(house_account__use=HouseAccount.Use.CLS)
    matches = Match.objects.filter(payment__in=payments, entry__booked_at__gt=cut_off).order_by("pk")
    late: ByMemberAndCurrency = defaultdict(lambda: ZERO)
    for member_id, currency, amount in matches.values_list("payment__member", "payment__currency", "amount"):
        late[member_id, currency] = max(late[member_id, currency] + amount, ZERO)
    return late
