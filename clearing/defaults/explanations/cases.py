"""What a defaulter held at its termination, and its close-out account."""

from django.db.models import Sum
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.urls import reverse

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, terms_of
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.defaults.models import Case, Election, Item, Measure
from clearing.lifecycle.explanations.cash import priced_on
from clearing.lifecycle.kinds import kind_of
from clearing.market.snapshots import snapshot_at
from rulebook.money import ZERO, Money

_FROZEN = {
    "frozen_value": ("Value", "The present value of these transactions at the termination, in dollars."),
    "frozen_margin": (
        "Additional Margin",
        "Value at risk and size add-on of these transactions on their own at the termination, in dollars.",
    ),
}


@explains(Case, *_FROZEN)
@explains(Election, *_FROZEN)
def frozen(subject: Case | Election, question: Question) -> Explanation:
    """A replacement learns only of the client that it is asked to take on."""
    if isinstance(subject, Case):
        case, units = subject, subject.frozen.all()
    else:
        case, units = subject.case, subject.case.frozen.filter(agreement=subject.agreement_id)
    unit = get_object_or_404(units, pk=question.number("unit"))
    if (amount := getattr(unit, question.figure.removeprefix("frozen_"))) is None:
        raise Http404("There was no market to value it in.")
    (name, formula), at = _FROZEN[question.figure], case.member.termination.at
    return Explanation(
        f"{name} · {unit}",
        Money(amount, "USD"),
        formula,
        [Input("Transactions", unit.transactions), Input("Terminated", at)],
        clause="Chapter I 7.5",
        snapshot=snapshot_at(at),
        record=subject,
    )


@explains(Measure, "margin_before", "margin_after")
def risk(measure: Measure, question: Question) -> Explanation:
    if (amount := getattr(measure, question.figure)) is None:
        raise Http404("There was no market to work it out in.")
    when = question.figure.removeprefix("margin_")
    return Explanation(
        f"Risk {when} · {measure}",
        Money(amount, measure.currency),
        f"Value at risk and size add-on of the unit's transactions on their own, just {when} the measure.",
        [Input("Measure", str(measure.event), measure.event), Input("Taken", measure.event.closed_at)],
        clause=kind_of(measure.event).clause,
        snapshot=priced_on(measure.event, question.now),
        record=measure.case,
    )


@explains(Case, "balance")
def balance(case: Case, question: Question) -> Explanation:
    items = case.items.filter(currency=(currency := question.currency()))
    account = reverse("defaults:account", args=[case.pk])
    return Explanation(
        f"Close-out account of {case.member}",
        Money(items.aggregate(total=Sum("amount", default=ZERO))["total"], currency),
        "The sum of its lines. It is positive where it lessens the loss.",
        terms_of(items, "amount", currency, lambda line: (str(line), why(line)), rest=account),
        clause="Chapter I 7.3",
        record=account,
    )


@explains(Item)
def item(line: Item, question: Question) -> Explanation:
    return Explanation(
        str(line),
        line.money,
        f"{line.explanation} It is positive where it lessens the loss.",
        [Input("Entered", line.made_at)],
        clause=line.cause.clause,
        record=line.case,
    )
