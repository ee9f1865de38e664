"""What is drawn and what is free on members' swap lines (3.3.3.1 (2))."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date, datetime
from decimal import Decimal

from django.db.models import QuerySet, Sum

from backoffice.rules.in_force import parameters_on
from members.models import Licence, SwapLine
from rulebook.frankfurt import moment
from rulebook.money import ZERO
from settlement.models import Cycle, Drawing
from settlement.models.step_ins import OUTSTANDING


def holding_lines(day: date) -> QuerySet[Drawing]:
    return Drawing.objects.filter(status__in=OUTSTANDING, corresponds_to=None, step_in__cycle__day__lte=day)


def drawn(day: date) -> dict[tuple[int, str], Decimal]:
    """By member and currency. A line is free again only once its far leg has settled."""
    sums = holding_lines(day).values_list("member", "currency").annotate(Sum("amount")).order_by()
    return {(member_id, currency): total for member_id, currency, total in sums}


def free_lines(cycle: Cycle) -> defaultdict[str, dict[str, Decimal]]:
    """By currency and member code, without members that are late or have missed a near leg of this cycle."""
    missed = Drawing.objects.filter(step_in__cycle=cycle, status=Drawing.Status.MISSED)
    out = [
        member_id
        for rows in (cycle.failures.late(), missed)
        for member_id in rows.values_list("member", flat=True)
    ]
    return free_lines_on(cycle.day, without=out)


def free_lines_on(day: date, *, without: Collection[int]) -> defaultdict[str, dict[str, Decimal]]:
    licensed = Licence.objects.on(day).filter(products=Licence.Products.CURRENCY)
    lines = SwapLine.objects.on(day).filter(member__in=licensed.values("member")).exclude(member__in=without)
    used = drawn(date.max)
    free: defaultdict[str, dict[str, Decimal]] = defaultdict(dict)
    for line in lines.select_related("member").order_by("member__code"):
        free[line.currency][line.member.code] = max(
            line.amount - used.get((line.member_id, line.currency), ZERO), ZERO
        )
    return free


def lines_close_at(cycle: Cycle) -> datetime:
    return moment(cycle.day, parameters_on(cycle.day).cls_pay_out)


def lines_are_open(cycle: Cycle, now: datetime) -> bool:
    """From the cut-off to the processing time (Appendix 13, clause 5)."""
    return moment(cycle.day, parameters_on(cycle.day).cls_cut_off) <= now <= lines_close_at(cycle)
