"""What late members owe, and what is withheld from them. Both stay in the ledger under the cycle's day."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from functools import reduce
from operator import or_

from django.db.models import Max, Q

from backoffice.explaining.addresses import Explained
from backoffice.rules.in_force import calendars
from clearing.ledger.balances import postings, totals
from clearing.ledger.explanations import booked
from clearing.ledger.models import Kind
from rulebook.currencies import governing_pair
from rulebook.money import ZERO, Money
from settlement.models import Drawing, Failure
from settlement.models.step_ins import EFFECTIVE


def late_balances(failures: Iterable[Failure]) -> defaultdict[tuple[int, date, str], Decimal]:
    """By member, cycle day and currency, for these failures' members: debts positive, withheld negative."""
    held = {(failure.member_id, failure.day) for failure in failures}
    theirs = reduce(or_, (Q(account__member=member_id, due=day) for member_id, day in held), Q(pk=None))
    return totals(postings(Kind.SETTLEMENT).filter(theirs), "member", "due", "currency")


def debt(failure: Failure) -> Money:
    balance = late_balances([failure])[failure.member_id, failure.day, failure.currency]
    return Money(max(balance, ZERO), failure.currency)


def debt_in_all(failure: Failure) -> Money:
    """With what the member still owes in that currency from earlier cycles."""
    balances = balances_up_to(failure).items()
    owed = (each for (_, _, currency), each in balances if currency == failure.currency and each > 0)
    return Money(sum(owed, ZERO), failure.currency)


def balances_up_to(failure: Failure) -> defaultdict[tuple[int, date, str], Decimal]:
    return late_balances(Failure.objects.open().filter(member=failure.member, cycle__day__lte=failure.day))


def withheld_in(balances: Mapping[tuple[int, date, str], Decimal]) -> list[Explained]:
    return [
        Explained(Money(-each, currency), booked(member_id, Kind.SETTLEMENT, currency, due=day))
        for (member_id, day, currency), each in balances.items()
        if each < 0
    ]


def return_day(failure: Failure, withheld: Collection[str] = ()) -> date:
    """When the late payment must be there. Given what is withheld, also when that has come back."""
    drawn = Drawing.objects.filter(
        Q(currency=failure.currency, corresponds_to=None) | Q(given_currency__in=withheld),
        step_in__cycle=failure.cycle,
        status__in=EFFECTIVE,
    )
    far_day = drawn.aggregate(last=Max("far_day"))["last"] or date.min
    return max(calendars().pair(governing_pair(failure.currency)).next(failure.day), far_day)


def late_payments_for(day: date, currency: str) -> Iterator[tuple[Failure, Decimal]]:
    """The late payments that the house brings to CLS on that day (3.3.4 (2))."""
    for failure in Failure.objects.filter(currency=currency, cycle__day__lt=day, late_payment__paid__gt=0):
        if failure.late_payment and return_day(failure) == day:
            yield failure, failure.late_payment.paid


def is_ground_for_termination(failure: Failure) -> bool:
    """A debt is, unless no more than far legs is left of it. Money counts against those last."""
    return debt(failure).amount > failure.far_legs
