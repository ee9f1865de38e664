from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from django.db.models import Q, Sum

from backoffice.verification import check
from clearing.fund.holdings import CONTRIBUTION, RETURN, fund_payments
from clearing.fund.models import Sizing
from clearing.ledger.balances import postings
from clearing.ledger.models import Kind
from rulebook.default_fund import FUND_CURRENCY
from rulebook.money import ZERO, Money


@check("Each sizing's contributions add up to the default fund")
def contributions_add_up() -> Iterator[str]:
    shared = Sum("contributions__share", filter=Q(contributions__joined_later=False), default=ZERO)
    for sizing in Sizing.objects.annotate(shared=shared):
        if missing := sizing.size - sizing.shared:
            yield f"{sizing} is out by {Money(missing, FUND_CURRENCY)}."


@check("Contributions in the ledger are what members have paid in, less what was returned")
def ledger_equals_payments() -> Iterator[str]:
    differences: defaultdict[tuple[str, str], Decimal] = defaultdict(lambda: ZERO)
    moved = postings(Kind.DEFAULT_FUND).filter(entry__cause__in=[CONTRIBUTION.name, RETURN.name])
    for code, currency, debit in moved.values_list("account__member__code", "account__currency", "amount"):
        differences[str(code), currency] += debit
    for payment in fund_payments().select_related("member"):
        differences[str(payment.member), payment.currency] += payment.sign * payment.paid
    for (code, currency), difference in sorted(differences.items()):
        if difference:
            yield f"{code} is out by {Money(difference, currency)}."
