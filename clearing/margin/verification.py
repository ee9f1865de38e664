from collections.abc import Iterator

import numpy as np
from django.db.models import Max, Sum

from backoffice.verification import check
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.margin import risk
from clearing.margin.models import Mark, PoolRisk, PoolVariation
from clearing.margin.pricing import Pricing
from clearing.margin.variation import PRICE_ALIGNMENT, VARIATION_MARGIN
from rulebook.money import ZERO, Money


@check("Each pool's running risk equals its recomputation")
def running_risk_is_right() -> Iterator[str]:
    for row in PoolRisk.objects.select_related("pool", "snapshot", "scenario_set"):
        kept = risk.read(row)
        fresh = risk.rebuild([row.pool_id], Pricing.of(row.snapshot, row.scenario_set))[row.pool_id]
        difference = kept.risk + -fresh.risk
        error = np.abs([*difference.profit_and_loss, *difference.positions, difference.value]).max()
        # Floats that are summed in another order differ in about the fifteenth digit.
        if (
            error > 0.005 + 1e-13 * np.abs(fresh.risk.positions).sum()
            or kept.variation_paid != fresh.variation_paid
        ):
            yield f"{row.pool} is out by up to USD {error:,.2f}, or in the variation margin paid."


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
        marked = Mark.objects.values_list("transaction__pool__agreement__member").annotate(total=Sum(field))
        pooled = dict(
            PoolVariation.objects.values_list("pool__agreement__member").annotate(Sum(field)).order_by()
        )
        for member_id, total in marked.order_by():
            if not total == pooled.get(member_id) == -posted[member_id, why.name]:
                yield f"{why.title} of member {member_id} should be {Money(total, 'USD')}."
