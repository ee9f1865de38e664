from collections.abc import Iterator

from backoffice.verification import check
from rulebook.money import Money
from settlement.cash import cash_at_cls
from settlement.models import Cycle
from settlement.positions import positions


@check("A settled cycle leaves nothing owed to or by a member that paid on time")
def settled_cycles_are_square() -> Iterator[str]:
    for cycle in Cycle.objects.filter(status=Cycle.Status.SETTLED):
        late = set(cycle.failures.values_list("member", flat=True))
        for position in positions(cycle.day):
            if position.balance and position.member.pk not in late:
                yield f"{position.member} has {position.balance} left on {cycle.day}."


@check("No cycle has paid more out of CLS than came in")
def cls_is_never_overdrawn() -> Iterator[str]:
    for cycle in Cycle.objects.all():
        for currency, amount in cash_at_cls(cycle).items():
            if amount < 0:
                yield f"The {cycle} is short of {Money(-amount, currency)}."
