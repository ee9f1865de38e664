"""Failures to pay, and the swaps and payments with which the house stepped in."""

from collections.abc import Callable

from django.urls import reverse

from backoffice.explaining.addresses import Why, why
from backoffice.explaining.explanation import Explanation, Input, minus, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains, known
from clearing.ledger.explanations import GROUNDS
from clearing.ledger.models import Entry
from clearing.market.fixes import fixed
from clearing.market.inputs import exchange_rates
from clearing.market.models import Fix
from clearing.market.snapshots import market_of
from members.models import SwapLine
from rulebook.errors import Refused
from rulebook.money import Money
from rulebook.swap_lines import spread_base
from settlement import causes
from settlement.models import AlternativePayment, Drawing, Failure, StepIn

_PARTS = {
    "due": ("Was due", "The member's net amount in the cycle, which it had to pay in by the cut-off."),
    "carried": ("Earlier debt", "What an earlier failure had still left unpaid at this cut-off."),
    "far_legs": ("Far legs", "The part of what was due that hands back swap-line drawings."),
    "shortage": ("Shortage amount", "The part of what was due that makes up for an investment loss."),
}
_ROUNDED_DOWN = "Where rounding alone would take the plan over the house's cash, it is a cent less."


@explains(Failure, "amount", "unpaid", *_PARTS)
def failure_amount(failure: Failure, question: Question) -> Explanation:
    def money(figure: str) -> Money:
        return Money(getattr(failure, figure), failure.currency)

    cycle = {"day": failure.day, "currency": failure.currency}
    if question.figure == "amount":
        name, formula, amount = (
            "Failure amount",
            "What was unpaid at the cut-off, with any earlier debt.",
            failure.money,
        )
        inputs = [
            plus("Unpaid", money("unpaid"), why(failure, "unpaid")),
            plus("Earlier debt", money("carried"), why(failure, "carried")),
        ]
    elif question.figure == "unpaid":
        name, formula, amount = (
            "Unpaid",
            "What was due, less what the banks had booked by the cut-off.",
            money("unpaid"),
        )
        inputs = [
            plus("Was due", money("due"), why(failure, "due")),
            minus("Booked in time", money("due") - amount),
            Input("Cut-off", failure.cycle.cut_off_at),
            Input("What has been paid", "Up to now", why(failure.member, "paid", **cycle)),
        ]
    else:
        (name, formula), amount = _PARTS[question.figure], money(question.figure)
        inputs = [
            Input("Its net amount", "As it stands now", why(failure.member, "net", **cycle)),
            Input("Recorded", failure.recorded_at),
        ]
    return Explanation(
        f"{name} · {failure.member} on {failure.day}", amount, formula, inputs, clause="3.3.2", record=failure
    )


def _plan(step_in: StepIn, question: Question) -> list[Input]:
    """The plan tells of other members, so only staff are led to it."""
    incident = reverse("settlement:incident", args=[step_in.cycle_id]) if question.by_staff else None
    return [Input("Step-in plan approved", step_in.approved_at, incident)]


@explains(Drawing)
def drawn(drawing: Drawing, question: Question) -> Explanation:
    inputs = _plan(drawing.step_in, question)
    if first := drawing.corresponds_to:
        formula = "It takes back the dollars of the sterling swap to which it corresponds."
        inputs.append(Input("Given in that swap", first.given, why(first, "given_amount")))
    else:
        formula = (
            "What own funds left missing is drawn from the members that paid on time, pro "
            "rata to their undrawn "
            "lines, unless the operators chose another split."
        )
        lines = SwapLine.objects.on(drawing.step_in.cycle.day).filter(
            member=drawing.member, currency=drawing.currency
        )
        inputs += [Input("Its swap line", line.money, why(line)) for line in lines]
        if question.by_staff:
            together = drawing.step_in.drawings.filter(currency=drawing.currency, corresponds_to=None)
            inputs += [
                Input(f"Drawn from {each.member}", each.drawn, why(each))
                for each in together.exclude(pk=drawing.pk).select_related("member")
            ]
    return Explanation(
        f"Drawn from {drawing.member}", drawing.drawn, formula, inputs, clause="3.3.3.1 (2)", record=drawing
    )


@explains(Drawing, "given_amount")
def given(drawing: Drawing, question: Question) -> Explanation:
    return Explanation(
        f"Given to {drawing.member}",
        drawing.given,
        f"What was drawn, converted at the morning's fix. {_ROUNDED_DOWN}",
        [
            Input("Drawn", drawing.drawn, why(drawing)),
            *exchange_rates(drawing.fix, drawing.currency, drawing.given_currency),
        ],
        clause="3.3.3.1 (3)",
        snapshot=drawing.fix,
        record=drawing,
    )


@explains(Drawing, "spread_amount")
def spread(drawing: Drawing, question: Question) -> Explanation:
    formula, inputs = "A corresponding swap earns no spread.", []
    if not drawing.corresponds_to_id:
        fix = market_of(drawing.fix)
        base = spread_base(drawing.drawn, drawing.given, drawing.spread_currency, fix)
        formula = (
            "The swap's amount in the pair's base currency × the overnight spread. A negative "
            "spread costs nothing."
        )
        leads = {drawing.drawn: why(drawing), drawing.given: why(drawing, "given_amount")}
        inputs = [
            Input("Amount", base, leads.get(base)),
            Input(
                f"{base.currency}/{drawing.spread_currency} spread",
                fix.spread(base.currency + drawing.spread_currency).normalize(),
            ),
        ]
    return Explanation(
        f"Spread for {drawing.member}",
        drawing.spread,
        formula,
        inputs,
        clause=causes.SPREAD.clause,
        snapshot=drawing.fix,
        record=drawing,
    )


@explains(AlternativePayment)
def replaced(payment: AlternativePayment, question: Question) -> Explanation:
    net = why(payment.member, "net", day=payment.step_in.cycle.day, currency=payment.currency)
    return Explanation(
        f"Not paid to {payment.member} in {payment.currency}",
        payment.owed,
        (
            "What own funds and swap lines left missing falls on the currency's receivers, pro rata "
            "to what each was to receive."
        ),
        [*_plan(payment.step_in, question), Input("Its net amount", "As it stands now", net)],
        clause=causes.ALTERNATIVE.clause,
    )


@explains(AlternativePayment, "paid_amount")
def paid_instead(payment: AlternativePayment, question: Question) -> Explanation:
    fix = fixed(Fix.Kind.MORNING, payment.step_in.cycle.day)
    return Explanation(
        f"Paid to {payment.member} instead",
        payment.paid,
        f"What it was to receive, converted at the morning's fix. {_ROUNDED_DOWN}",
        [
            Input("Was to receive", payment.owed, why(payment)),
            *exchange_rates(fix, payment.currency, payment.paid_currency),
        ],
        clause=causes.ALTERNATIVE.clause,
        snapshot=fix,
    )


@explains(AlternativePayment, "difference")
def difference(payment: AlternativePayment, question: Question) -> Explanation:
    if payment.difference is None or payment.later_fix is None:
        raise Refused("The difference is known at the next full hour after the pay-out.")
    return Explanation(
        f"Difference amount for {payment.member}",
        Money(payment.difference, payment.currency),
        (
            "What it was to receive, less what the other currency was worth at the next full hour "
            "after the pay-out. A gain is its own."
        ),
        [
            Input("Was to receive", payment.owed, why(payment)),
            Input("Received instead", payment.paid, why(payment, "paid_amount")),
            *exchange_rates(payment.later_fix, payment.currency, payment.paid_currency),
        ],
        clause=causes.DIFFERENCE.clause,
        snapshot=payment.later_fix,
    )


def _leg(figure: str) -> Callable[[Entry], Why | None]:
    """An entry posts one side of an exchange, and its currency says which."""

    def ground(entry: Entry) -> Why | None:
        is_first = entry.postings.filter(account__currency=getattr(entry.source, "currency", "")).exists()
        return known(entry.source, "amount" if is_first else figure)

    return ground


GROUNDS[causes.NEAR_LEG.name] = GROUNDS[causes.FAR_LEG.name] = _leg("given_amount")
GROUNDS[causes.ALTERNATIVE.name] = _leg("paid_amount")
