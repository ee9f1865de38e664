from collections.abc import Iterator
from datetime import date

from backoffice.verification import check
from members.models import SwapLine
from rulebook.money import Money
from settlement.cash import cash_at_cls
from settlement.lines import drawn
from settlement.models import Cycle, Drawing
from settlement.positions import positions


@check("A settled cycle leaves nothing owed to or by a member that paid on time")
def settled_cycles_are_square() -> Iterator[str]:
    for cycle in Cycle.objects.filter(status=Cycle.Status.SETTLED):
        late = set(cycle.failures.open().values_list("member", flat=True))
        for position in positions(cycle.day):
            if position.balance and position.member.pk not in late:
                yield f"{position.member} has {position.balance} left on {cycle.day}."


@check("No cycle has paid more out of CLS than came in")
def cls_is_never_overdrawn() -> Iterator[str]:
    for cycle in Cycle.objects.all():
        for currency, amount in cash_at_cls(cycle).items():
            if amount < 0:
                yield f"The {cycle} is short of {Money(-amount, currency)}."


@check("No swap line is drawn beyond its amount")
def lines_are_not_overdrawn() -> Iterator[str]:
    for (member_id, currency), amount in drawn(date.max).items():
        latest = Drawing.objects.filter(member=member_id, currency=currency, corresponds_to=None).latest("pk")
        line = (
            SwapLine.objects.on(latest.step_in.cycle.day).filter(member=member_id, currency=currency).first()
        )
        if line is None or amount > line.amount:
            yield f"{Money(amount, currency)} is drawn from {latest.member}."
