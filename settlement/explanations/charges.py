"""Penalties, spreads, differences and costs. A charge's `basis` keeps what it was worked out from."""

from dataclasses import replace
from decimal import Decimal

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, percent
from backoffice.explaining.origins import approvals, asking_for, decided_in
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.market.inputs import exchange_rates
from clearing.market.models import Snapshot
from rulebook.money import Money
from settlement import causes
from settlement.models import AlternativePayment, Charge, Drawing, Failure, Holding

_BY_HAND = {causes.COSTS.name: "charge-failure-costs", causes.CLAIM.name: "claim-costs"}


@explains(Charge)
def charge_amount(charge: Charge, question: Question) -> Explanation:
    sign = "The member receives it." if charge.amount > 0 else "It is negative, since the member pays it."
    told = Explanation(
        f"{charge.cause.title} · {charge.member}",
        charge.money,
        f"{charge.explanation} {sign}",
        [*_grounds(charge, question), Input("Charged", charge.made_at)],
        clause=charge.cause.clause,
        record=charge,
    )
    return _penalty(charge, told) if "missed" in charge.basis else told


def _penalty(charge: Charge, told: Explanation) -> Explanation:
    basis = charge.basis
    missed, fix = Money(Decimal(basis["missed"]), basis["currency"]), Snapshot.objects.get(pk=basis["fix"])
    failures = Failure.objects.filter(
        member=charge.member, cycle__day=charge.day, currency=missed.currency, due=missed.amount
    )
    inputs = [
        Input("Payment missed", missed, next((why(each, "due") for each in failures), None)),
        percent("Penalty rate", Decimal(basis["rate"])),
        *exchange_rates(fix, missed.currency, charge.currency),
        *(
            Input(bound.capitalize(), Money(Decimal(basis[bound]), charge.currency))
            for bound in ("floor", "cap")
        ),
    ]
    return replace(told, inputs=[*inputs, *told.inputs], snapshot=fix)


def _grounds(charge: Charge, question: Question) -> list[Input]:
    basis = charge.basis
    if drawing := Drawing.objects.filter(pk=basis.get("drawing")).first():
        return [Input("Spread", drawing.spread, why(drawing, "spread_amount"))]
    if other := AlternativePayment.objects.filter(pk=basis.get("alternative")).first():
        return [Input("Difference amount", charge.money, why(other, "difference"))]
    if "shares" in basis:
        return _shares(charge, question)
    if charge.purpose in (causes.LOSS_SHARE.name, causes.LOSS_RECOVERY.name):
        held = Holding.objects.filter(
            member=charge.member, loss__day=charge.day, loss__currency=charge.currency
        )
        return [
            Input(
                f"Share of its {each.get_kind_display().lower()}",
                Money(each.share, charge.currency),
                why(each, "share"),
            )
            for each in held
            if each.share is not None
        ]
    if action := _BY_HAND.get(charge.purpose):
        return decided_in(
            asking_for(abs(charge.amount), approvals(action).filter(decided_at=charge.made_at)), question
        )
    return []


def _shares(charge: Charge, question: Question) -> list[Input]:
    """What was paid to whom, and what others left unpaid, is for staff alone."""
    failures = Failure.objects.late().filter(member=charge.member, cycle__day=charge.day)
    inputs = [Input("What it left unpaid", each.money, why(each)) for each in failures]
    for cost, share, own, whole in charge.basis["shares"] if question.by_staff else ():
        label = (
            f"{Money(Decimal(cost), charge.currency)} paid by the house × {Decimal(own):,f} ÷ "
            f"{Decimal(whole):,f} unpaid"
        )
        inputs.append(Input(label, Money(Decimal(share), charge.currency), sign=-1))
    return inputs
