"""What the house could miss on a coming day, and what it has to step in with."""

from django.http import Http404
from django.urls import reverse

from backoffice.explaining.addresses import HOUSE, why
from backoffice.explaining.explanation import Explanation, Input, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.ledger.models import Kind
from clearing.ledger.tables import entries_address
from members.models import Member
from rulebook.frankfurt import day_of
from rulebook.money import ZERO, Money
from settlement.exposure import peaks
from settlement.lines import drawn, holding_lines
from settlement.liquidity import liquidity_outlook

_FIGURES = {
    "unpaid": ("Unpaid", "What these members are to pay in on that day, as instructed or else as projected."),
    "own_funds": (
        "Own funds",
        "The house's own cash in the currency, without what is lent to a late member.",
    ),
    "resources": (
        "Funds and lines",
        "Own funds, and the undrawn swap lines of the members that do not fail.",
    ),
    "shortfall": ("Shortfall", "What would be unpaid, less funds and lines."),
}


@explains(None, *_FIGURES)
def strain(_: None, question: Question) -> Explanation:
    day, currency, failing = (
        question.day(),
        question.currency(),
        question.choice("of", ("payers", "bank", "tighter")),
    )
    snapshot, days = liquidity_outlook(question.now)
    found = next(
        (getattr(each, failing) for each in days if (each.day, each.currency) == (day, currency)), None
    )
    if found is None:
        raise Http404("The outlook has no such day.")

    def term(figure: str, sign: int = 1) -> Input:
        return Input(
            _FIGURES[figure][0],
            getattr(found, figure),
            why(HOUSE, figure, day=day, currency=currency, of=failing),
            sign,
        )

    inputs = {
        "unpaid": [plus(code, money) for code, money in zip(found.members, found.payments, strict=True)],
        "own_funds": [Input("Entries", "Own funds", entries_address(kind=Kind.OWN_FUNDS, currency=currency))],
        "resources": [term("own_funds"), plus("Swap lines", found.swap_lines, reverse("members:swap-lines"))],
        "shortfall": [term("unpaid"), term("resources", -1)],
    }
    name, formula = _FIGURES[question.figure]
    return Explanation(
        f"{name} on {day}, if {found.bank or ' and '.join(found.members) or 'nobody'} failed",
        getattr(found, question.figure),
        formula,
        inputs[question.figure],
        clause="3.3.3",
        snapshot=snapshot,
        floor=question.figure == "shortfall",
    )


@explains(Member, "line_drawn")
def line_drawn(member: Member, question: Question) -> Explanation:
    currency, today = question.currency(), day_of(question.now)
    drawings = holding_lines(today).filter(member=member, currency=currency)
    return Explanation(
        f"Drawn on the {currency} line of {member}",
        Money(drawn(today).get((member.pk, currency), ZERO), currency),
        "The drawings whose far leg has not yet settled." if drawings else "No drawing is outstanding.",
        [plus(f"Far leg on {each.far_day}", each.drawn, why(each)) for each in drawings],
        clause="3.3.3.1 (2)",
    )


@explains(Member, "projected")
def largest_payment(member: Member, question: Question) -> Explanation:
    currency = question.currency()
    amount, day = peaks(day_of(question.now)).get((member.pk, currency), (ZERO, None))
    flows = why(member, "flows", day=day, currency=currency)
    return Explanation(
        f"Largest projected {currency} payment of {member}",
        Money(amount, currency),
        (
            "Its largest net payment under its trades on any one day from today, with "
            "cross-currency swaps forecast."
        ),
        [Input("Due on", day, flows)] if day else [],
        clause="3.2.1 (1)",
    )
