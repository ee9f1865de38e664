from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import numpy as np
from django.db.models import Max, QuerySet, Sum

from backoffice.verification import check
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.margin import risk
from clearing.margin.models import Mark, PoolRisk, PoolVariation
from clearing.margin.pricing import Pricing
from clearing.margin.variation import PRICE_ALIGNMENT, VARIATION_MARGIN
from members.models import Member
from rulebook.margin import Group
from rulebook.money import ZERO, Money


@check("Each pool's running risk equals its recomputation")
def running_risk_is_right() -> Iterator[str]:
    for row in PoolRisk.objects.select_related("pool", "snapshot", "scenario_set"):
        kept = risk.read(row)
        fresh = risk.rebuild([row.pool_id], Pricing.of(row.snapshot, row.scenario_set))[row.pool_id][
            Group(row.group)
        ]
        difference = kept.risk + -fresh.risk
        error = np.abs([*difference.profit_and_loss, *difference.positions, difference.value]).max()
        # Floats that are summed in another order differ in about the fifteenth digit.
        if not error <= 0.005 + 1e-13 * np.abs(fresh.risk.positions).sum():
            yield f"{row.pool} is out by up to USD {error:,.2f}."
        if missing := fresh.variation_paid - kept.variation_paid:
            yield f"{row.pool} is out by {Money(missing, 'USD')} in the variation margin paid."


@check("Each transaction's variation margin adds up to its mark, and to nothing at maturity")
def variation_adds_up() -> Iterator[str]:
    for pair, day in Mark.objects.values_list("valuation__pair").annotate(Max("valuation__day")).order_by():
        marks = Mark.objects.filter(valuation__pair=pair)
        latest = dict(marks.filter(valuation__day=day).values_list("transaction", "mark"))
        sums = marks.values_list("transaction").annotate(total=Sum("variation_margin")).order_by()
        for transaction_id, total in sums.iterator():
            if total != latest.get(transaction_id, ZERO):
                yield f"Transaction {transaction_id} has had {Money(total, 'USD')}."


@check("Variation margin and interest in the ledger equal the transactions' marks")
def ledger_equals_marks() -> Iterator[str]:
    posted = totals(postings(Kind.SETTLEMENT), "member", "cause")
    for why, field in ((VARIATION_MARGIN, "variation_margin"), (PRICE_ALIGNMENT, "interest")):
        marked = _by_member(Mark.objects.all(), "transaction__pool", field)
        pooled = _by_member(PoolVariation.objects.all(), "pool", field)
        for member in Member.objects.all():
            total = marked.get(member.pk, ZERO)
            if not total == pooled.get(member.pk, ZERO) == -posted[member.pk, why.name]:
                yield f"{why.title} of {member} should be {Money(total, 'USD')}."


def _by_member(rows: QuerySet[Any], pool: str, field: str) -> dict[int, Decimal]:
    return dict(rows.values_list(f"{pool}__agreement__member").annotate(total=Sum(field)).order_by())
