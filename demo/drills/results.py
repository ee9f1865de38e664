"""What happened, read from the stored records. Amounts are positive where the member receives."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import partial

from django.db.models import Q

from clearing.margin.models import MarginCall, PoolVariation
from clearing.payments.models import HouseAccount, Match
from rulebook.frankfurt import FRANKFURT, day_of
from rulebook.money import ZERO
from settlement import causes

Row = tuple[object, object, str, Decimal]
Totals = dict[tuple[str, str, str], Decimal]


def totals(name: str) -> Totals:
    found: Totals = {}
    for when, member, currency, amount in LISTS[name]():
        key = (str(when), str(member), currency)
        found[key] = found.get(key, ZERO) + amount
    return {key: amount for key, amount in found.items() if amount}


def _variation(field: str) -> Iterator[Row]:
    for day, code, amount in PoolVariation.objects.values_list(
        "valuation__day", "pool__agreement__member__code", field
    ):
        yield day, code, "USD", amount


def _margin_calls() -> Iterator[Row]:
    for call in MarginCall.objects.select_related("payment__member"):
        payment = call.payment
        yield (
            f"{payment.issued_at.astimezone(FRANKFURT):%Y-%m-%d %H:%M}",
            payment.member,
            payment.currency,
            -payment.amount,
        )


def _cash(which: Q) -> Iterator[Row]:
    matches = Match.objects.filter(which, payment__member__isnull=False)
    for match in matches.select_related("payment__member", "entry"):
        payment = match.payment
        yield day_of(match.entry.booked_at), payment.member, payment.currency, -payment.sign * match.amount


LISTS: dict[str, Callable[[], Iterable[Row]]] = {
    "variation_margin": partial(_variation, "variation_margin"),
    "price_alignment": partial(_variation, "interest"),
    "margin_call": _margin_calls,
    "prefunding": partial(_cash, Q(payment__purpose=causes.PREFUNDING.name)),
    "cls": partial(_cash, Q(payment__house_account__use=HouseAccount.Use.CLS)),
}
