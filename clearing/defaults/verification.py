from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from django.db.models import Sum

from backoffice.verification import check
from clearing.defaults.models import Claim, Item, Waterfall
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from rulebook.default_fund import FUND_CURRENCY
from rulebook.money import ZERO, Money


@check("The close-out account in the ledger is the sum of its items, less the surpluses that were paid")
def ledger_equals_items() -> Iterator[str]:
    out: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for (currency,), debit in totals(postings(Kind.CLOSE_OUT), "currency").items():
        out[currency] += debit
    for currency, amount in Item.objects.values_list("currency").annotate(Sum("amount")).order_by():
        out[currency] += amount
    out[FUND_CURRENCY] -= Claim.objects.aggregate(paid=Sum("payment__paid", default=ZERO))["paid"]
    for currency, amount in sorted(out.items()):
        if amount:
            yield f"It is out by {Money(amount, currency)}."


@check("A waterfall's layers add up to its loss, and none was used before the one above it was spent")
def layers_are_in_order() -> Iterator[str]:
    for waterfall in Waterfall.objects.select_related("case__member"):
        left = waterfall.loss
        for layer, available, used, _ in waterfall.cascade.layers:
            if out := used - min(left, available):
                yield f"{waterfall}: “{layer.label}” is out by {Money(out, FUND_CURRENCY)}."
            left -= used
        if left != waterfall.uncovered:
            yield f"{waterfall} leaves {Money(left, FUND_CURRENCY)} uncovered, and does not say so."


@check("A waterfall leaves nothing in its close-out account but the surpluses and what is uncovered")
def accounts_are_closed() -> Iterator[str]:
    for waterfall in Waterfall.objects.select_related("case__member"):
        items = waterfall.case.items.filter(made_at__lte=waterfall.applied_at).values_list("currency")
        left = {FUND_CURRENCY: ZERO} | dict(items.annotate(Sum("amount")).order_by())
        left[FUND_CURRENCY] += waterfall.uncovered - sum(claim.surplus for claim in waterfall.claims.all())
        for currency, amount in sorted(left.items()):
            if amount:
                yield f"{waterfall} is out by {Money(amount, currency)}."
