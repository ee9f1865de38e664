from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import numpy as np
from django.db.models import Max, QuerySet, Sum

from backoffice.verification import check
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.margin import risk
from clearing.margin.daily_cash import PARTS
from clearing.margin.models import DailyCash, Mark, PoolRisk, PoolVariation, Valuation
from clearing.margin.pricing import Pricing
from clearing.margin.variation import PRICE_ALIGNMENT, VARIATION_MARGIN
from clearing.trades.models import CashFlow, InSegment
from members.models import Member
from rulebook.margin import Group
from rulebook.money import ZERO, Money

# Where each group's marks go in the ledger.
_POSTED = {
    Group.CURRENCY: (
        Kind.SETTLEMENT,
        {"variation_margin": [VARIATION_MARGIN], "interest": [PRICE_ALIGNMENT]},
    ),
    Group.INTEREST_RATE: (
        Kind.SWAP_CASH,
        {
            "variation_margin": [PARTS["variation_margin"], PARTS["settled_to_market"]],
            "interest": [PARTS["price_alignment"]],
        },
    ),
}


@check("Each pool's running risk equals its recomputation")
def running_risk_is_right() -> Iterator[str]:
    for row in PoolRisk.objects.select_related("pool", "snapshot", "scenario_set", "rate_set"):
        kept, group = risk.read(row), Group(row.group)
        pricing = Pricing.of(row.snapshot, row.scenario_set, row.rate_set)
        fresh = risk.plus(risk.rebuild([row.pool_id], pricing)[row.pool_id], group)[group]
        difference = kept.risk + -fresh.risk
        in_money = np.abs([*difference.profit_and_loss, difference.value]).max()
        in_positions = np.abs(difference.positions).max()
        # Floats that are summed in another order differ in about the fifteenth digit.
        noise = 0.005 + 1e-13 * fresh.risk.gross_position
        # A rate position is a thousand times the difference of two such sums, and only sizes the add-on.
        leeway = 100 if group is Group.INTEREST_RATE else 1
        if not (in_money <= noise and in_positions <= leeway * noise):
            yield f"{row.pool} is out by up to USD {max(in_money, in_positions):,.2f}."
        if missing := fresh.variation_paid - kept.variation_paid:
            yield f"{row.pool} is out by {Money(missing, 'USD')} in the variation margin paid."


@check("Each transaction's variation margin adds up to its mark, and to nothing once it has matured or ended")
def variation_adds_up() -> Iterator[str]:
    closes = Valuation.objects.values_list("pair", "currency").annotate(Max("day")).order_by()
    for pair, currency, day in closes:
        marks = Mark.objects.filter(valuation__pair=pair, valuation__currency=currency)
        running = marks.filter(valuation__day=day, transaction__maturity__gt=day)
        latest = dict(running.exclude(transaction__ended_on__lt=day).values_list("transaction", "mark"))
        sums = marks.values_list("transaction").annotate(total=Sum("variation_margin")).order_by()
        for transaction_id, total in sums.iterator():
            if total != latest.get(transaction_id, ZERO):
                yield f"Transaction {transaction_id} has had {Money(total, currency)}."


@check("Variation margin and interest in the ledger equal the transactions' marks")
def ledger_equals_marks() -> Iterator[str]:
    codes = dict(Member.objects.values_list("pk", "code"))
    for group, (kind, causes) in _POSTED.items():
        posted, in_group = (
            totals(postings(kind), "member", "currency", "cause"),
            InSegment.of_group(group, "valuation__"),
        )
        for field, whys in causes.items():
            marked = _by_member(Mark.objects.filter(in_group), "transaction__pool", field)
            pooled = _by_member(PoolVariation.objects.filter(in_group), "pool", field)
            for member_id, currency in sorted({*marked, *pooled, *(key[:2] for key in posted)}):
                total, entered = (
                    marked.get((member_id, currency), ZERO),
                    sum(posted[member_id, currency, why.name] for why in whys),
                )
                if not total == pooled.get((member_id, currency), ZERO) == -entered:
                    yield f"{whys[0].title} of {codes[member_id]} should be {Money(total, currency)}."


@check("Each pool is owed under its rate swaps what its cash flows and its daily cash say")
def swap_cash_is_whole() -> Iterator[str]:
    by_cause = totals(postings(Kind.SWAP_CASH), "pool", "currency", "cause")
    paid_out = CashFlow.objects.filter(transaction__pair="", is_waiting=False)
    flows = {
        row[:2]: row[2]
        for row in paid_out.values_list("transaction__pool", "currency").annotate(Sum("amount")).order_by()
    }
    cash = DailyCash.objects.values_list("pool", "currency").order_by()
    nets = {row[:2]: row[2] for row in cash.annotate(Sum("amount"))}
    for pool_id, currency in sorted({*flows, *nets, *(key[:2] for key in by_cause)}):
        entered = {part: -by_cause[pool_id, currency, why.name] for part, why in PARTS.items()}
        for what, difference in (
            ("cash flows", entered["trade_flows"] - flows.get((pool_id, currency), ZERO)),
            ("daily cash", sum(entered.values(), ZERO) - nets.get((pool_id, currency), ZERO)),
        ):
            if difference:
                yield f"Pool {pool_id} is out by {Money(difference, currency)} against its {what}."


def _by_member(rows: QuerySet[Any], pool: str, field: str) -> dict[tuple[int, str], Decimal]:
    sums = rows.values_list(f"{pool}__agreement__member", "valuation__currency").annotate(total=Sum(field))
    return {(member_id, currency): total for member_id, currency, total in sums.order_by()}
