from collections.abc import Iterator

from django.db.models import F, Q, Sum
from django.db.models.functions import Coalesce

from backoffice.verification import check
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.payments.models import BankEntry, Break, HouseAccount, Payment
from rulebook.money import ZERO, Money


@check("Each payment counts as paid what the banks have confirmed")
def payments_equal_their_matches() -> Iterator[str]:
    confirmed = Payment.objects.annotate(confirmed=Coalesce(Sum("matches__amount"), ZERO))
    for payment in confirmed.exclude(paid=F("confirmed")):
        yield f"{payment} shows {payment.received}, not {Money(payment.confirmed, payment.currency)}."


@check("Cash in the ledger is what the banks have booked")
def cash_equals_bank_entries() -> Iterator[str]:
    for use in HouseAccount.Use:
        unposted = Break.objects.filter(Q(kind=Break.Kind.ODD_AMOUNT) | Q(way=Break.Way.STRIKE_OUT))
        entries = BankEntry.objects.filter(house_account__use=use).exclude(pk__in=unposted.values("entry"))
        booked = dict(entries.values_list("currency").annotate(Sum("amount")).order_by())
        posted = {currency: total for (currency,), total in totals(postings(Kind(use)), "currency").items()}
        for currency in sorted({*booked, *posted}):
            if difference := posted.get(currency, ZERO) - booked.get(currency, ZERO):
                yield f"{Kind(use).label} is out by {Money(difference, currency)}."
