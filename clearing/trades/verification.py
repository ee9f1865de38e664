from collections.abc import Iterator

from django.db.models import Count, Q, Sum

from backoffice.verification import check
from clearing.trades.models import CashFlow, ProjectedPayment, Trade
from rulebook.money import ZERO, Money


@check("Each novated trade has two transactions, and no other trade has any")
def trades_have_their_transactions() -> Iterator[str]:
    counted = Trade.objects.annotate(sides=Count("transactions"))
    novated = Q(status=Trade.Status.NOVATED)
    for trade in counted.filter(novated & ~Q(sides=2) | ~novated & ~Q(sides=0)):
        yield f"{trade} is {trade.status} and has {trade.sides}."


@check("The house is flat in every cash flow")
def flows_cancel() -> Iterator[str]:
    sums = CashFlow.objects.values_list("day", "currency").annotate(total=Sum("amount"))
    for day, currency, total in sums.exclude(total=0).order_by("day", "currency"):
        yield f"{day} is out by {Money(total, currency)}."


@check("Projected payments equal the transactions' cash flows")
def ladders_equal_flows() -> Iterator[str]:
    flows = CashFlow.objects.values_list("transaction__pool__code", "day", "transaction__pair", "currency")
    rungs = ProjectedPayment.objects.values_list("pool__code", "day", "pair", "currency", "amount")
    summed = {row[:4]: row[4] for row in flows.annotate(Sum("amount")).order_by()}
    kept = {row[:4]: row[4] for row in rungs}
    for key in sorted({*summed, *kept}):
        if difference := kept.get(key, ZERO) - summed.get(key, ZERO):
            pool, day, pair, currency = key
            yield f"{pool} in {pair} on {day} is out by {Money(difference, currency)}."
