"""What happened, read from the stored records. Amounts are positive where the member receives."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import partial

from django.db.models import Q

from clearing.defaults.models import Due, Share
from clearing.ledger.causes import Cause
from clearing.lifecycle.holding import TRANSACTIONS
from clearing.margin.daily_cash import DAILY_CASH
from clearing.margin.models import MarginCall, PoolVariation
from clearing.payments.models import HouseAccount, Match, Payment
from clearing.trades.models import CashFlow
from rulebook.default_fund import FUND_CURRENCY
from rulebook.events.parts import notional_of
from rulebook.frankfurt import FRANKFURT, day_of
from rulebook.money import ZERO
from settlement import causes
from settlement.models import Charge, Drawing
from settlement.models.step_ins import EFFECTIVE
from settlement.penalties import PENALTIES

Row = tuple[object, object, str, Decimal]
Totals = dict[tuple[str, str, str], Decimal]


def totals(name: str) -> Totals:
    found: Totals = {}
    for when, member, currency, amount in LISTS[name]():
        key = (str(when), str(member), currency)
        found[key] = found.get(key, ZERO) + amount
    return {key: amount for key, amount in found.items() if amount}


def _variation(field: str) -> Iterator[Row]:
    yield from PoolVariation.objects.values_list(
        "valuation__day", "pool__agreement__member__code", "valuation__currency", field
    )


def _flows(kind: CashFlow.Kind) -> Iterator[Row]:
    yield from CashFlow.objects.filter(kind=kind).values_list(
        "day", "transaction__pool__agreement__member__code", "currency", "amount"
    )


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


def _swap_cash() -> Iterator[Row]:
    """A bank confirms it on the evening before its value date."""
    for match in Match.objects.filter(payment__purpose=DAILY_CASH.name).select_related("payment__member"):
        payment = match.payment
        yield payment.value_date, payment.member, payment.currency, -payment.sign * match.amount


def _charges(*purposes: Cause) -> Iterator[Row]:
    for made in Charge.objects.filter(purpose__in=[each.name for each in purposes], withdrawn_at=None):
        yield made.day, made.member, made.currency, made.amount


def _drawings() -> Iterator[Row]:
    for drawing in Drawing.objects.filter(status__in=EFFECTIVE, corresponds_to=None):
        yield drawing.step_in.cycle.day, drawing.member, drawing.currency, drawing.amount


def _default_payments() -> Iterator[Row]:
    for due in Due.objects.filter(payment__status=Payment.Status.PAID).select_related("member"):
        yield day_of(due.made_at), due.member, due.currency, due.amount


def _layers() -> Iterator[Row]:
    for layer, code, used in Share.objects.values_list("layer", "member__code", "used"):
        yield layer, code or "house", FUND_CURRENCY, -used


def _notionals() -> Iterator[Row]:
    for each in TRANSACTIONS.filter(ended_on=None):
        notional = notional_of(each.contract.terms)
        yield each.maturity, each.account.pool.member, notional.currency, each.sign * notional.amount


_OF_THE_CYCLE = [
    each.name
    for each in (
        causes.PAY_IN,
        causes.PAY_OUT,
        causes.RETURN,
        causes.NEAR_LEG_IN,
        causes.NEAR_LEG_OUT,
        causes.SHORTAGE,
    )
]

LISTS: dict[str, Callable[[], Iterable[Row]]] = {
    "variation_margin": partial(_variation, "variation_margin"),
    "price_alignment": partial(_variation, "interest"),
    "coupon": partial(_flows, CashFlow.Kind.COUPON),
    "mtm_amount": partial(_flows, CashFlow.Kind.MTM_AMOUNT),
    "swap_cash": _swap_cash,
    "margin_call": _margin_calls,
    "prefunding": partial(_cash, Q(payment__purpose=causes.PREFUNDING.name)),
    "cls": partial(_cash, Q(payment__house_account__use=HouseAccount.Use.CLS)),
    "outside_cls": partial(
        _cash, Q(payment__house_account__use=HouseAccount.Use.BANK, payment__purpose__in=_OF_THE_CYCLE)
    ),
    "late_payment": partial(_cash, Q(payment__purpose=causes.LATE_PAYMENT.name)),
    "swap_line_drawn": _drawings,
    "swap_spread": partial(_charges, causes.SPREAD),
    "currency_difference": partial(_charges, causes.DIFFERENCE),
    "penalty": partial(_charges, *PENALTIES),
    "failure_costs": partial(_charges, causes.COSTS),
    "cls_recovery": partial(_charges, causes.RECOVERY),
    "investment_loss": partial(_charges, causes.LOSS_SHARE),
    "investment_recovery": partial(_charges, causes.LOSS_RECOVERY),
    "default_payment": _default_payments,
    "waterfall": _layers,
    "notional": _notionals,
}
