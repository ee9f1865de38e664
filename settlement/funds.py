"""What the house has to pay a cycle with, currency by currency."""

from decimal import Decimal

from django.db.models import Q

from clearing.defaults.close_out.account import cash_held
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from rulebook.currencies import CLS_CURRENCIES
from rulebook.money import ZERO
from rulebook.step_in import Funds
from settlement import causes, debts
from settlement.models import Cycle, Failure


def funds_for(cycle: Cycle) -> dict[str, Funds]:
    """All of it is cash that is there, or that the cycle's approved plans bring.

    Own funds are what the house has put up, as changed by its currency position and by what it has lent
    to, or still holds for, members that were late in other cycles or are terminated. Penalties and other
    income do not count.
    """
    others = Cycle.objects.exclude(pk=cycle.pk).filter(paid_out_at=None)
    undecided = others.filter(step_ins=None).exclude(status=Cycle.Status.CANCELLED).values("day")
    latest = Cycle.objects.filter(
        Q(paid_out_at__isnull=False) | Q(step_ins__isnull=False), day__gt=cycle.day
    ).first()
    still_to_come = Q(due__gt=(latest or cycle).day) | Q(due__in=undecided)
    position = postings(Kind.POSITION).exclude(still_to_come)
    deferred = postings(Kind.SETTLEMENT).filter(
        still_to_come, entry__cause__in=[causes.DEFERRED.name, causes.DEFERRED_REDUCED.name]
    )
    planned = Q(due=cycle.day, entry__cause__in=[causes.NEAR_LEG.name, causes.ALTERNATIVE.name])
    covered = totals(position.filter(planned), "currency")
    spent = totals(position.exclude(planned) | postings(Kind.OWN_FUNDS) | deferred, "currency")

    for currency, amount in cash_held().items():
        spent[currency,] -= amount

    failures = list(Failure.objects.open().exclude(cycle__day__in=undecided).select_related("cycle"))
    late_now = {failure.member_id for failure in failures if failure.cycle_id == cycle.pk}
    unpaid: dict[str, Decimal] = dict.fromkeys(CLS_CURRENCIES, ZERO)
    withheld = unpaid.copy()
    for (member_id, _, currency), balance in debts.late_balances(failures).items():
        if member_id not in late_now:
            spent[currency,] += balance
        elif balance > 0:
            unpaid[currency] += balance
        else:
            withheld[currency] -= balance
    return {
        currency: Funds(
            unpaid[currency], withheld[currency], ZERO - covered[currency,], ZERO - spent[currency,]
        )
        for currency in CLS_CURRENCIES
    }
