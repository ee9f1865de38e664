"""What late members owe, and what the house has to pay a cycle with."""

from decimal import Decimal

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.ledger.explanations import booked
from clearing.ledger.models import Kind
from members.models import Member
from rulebook.currencies import CLS_CURRENCIES
from rulebook.money import ZERO, Money
from settlement import debts, lines
from settlement.funds import funds_for
from settlement.incidents import late_payments
from settlement.models import Cycle, Failure, StepIn
from settlement.positions import positions

_FUNDS = {
    "unpaid": ("Owed", "What the members that are late in this cycle owe now, earlier debts included."),
    "withheld": ("Withheld", "What those members were to receive, which the house keeps until they pay."),
    "covered": ("From earlier plans", "What this cycle's approved plans bring in, or take out."),
    "own": (
        "Own funds",
        "What the house has put up, as changed by its currency position and by what it has lent to, or "
        "holds for, members that were late in other cycles or are terminated.",
    ),
    "to_source": ("To source", "What is owed, less what is there without the house's own funds."),
}


def _balances(failures: list[Failure], currency: str, sign: int) -> list[Input]:
    """Debts with the sign 1, and what is withheld with -1."""
    members = {each.member_id: each.member for each in failures}
    return [
        plus(
            f"{members[member_id]}, cycle of {day}",
            Money(balance * sign, currency),
            booked(member_id, Kind.SETTLEMENT, currency, due=day, as_debt=sign > 0),
        )
        for (member_id, day, own), balance in sorted(debts.late_balances(failures).items())
        if own == currency and balance * sign > 0
    ]


@explains(Failure, "owed", "owed_in_all")
def still_owed(failure: Failure, question: Question) -> Explanation:
    failures, formula = [failure], "What is left of that day's debt after late payments and set-off."
    if question.figure == "owed_in_all":
        failures = list(Failure.objects.open().filter(member=failure.member, cycle__day__lte=failure.day))
        formula = "What is left of this and earlier debts after late payments and set-off."
    terms = _balances(failures, failure.currency, 1)
    amount = debts.debt(failure) if question.figure == "owed" else debts.debt_in_all(failure)
    return Explanation(
        f"Still owed · {failure.member}", amount, formula, terms, clause="3.3.4", record=failure
    )


@explains(Cycle, *(f"funds_{name}" for name in _FUNDS))
def funds(cycle: Cycle, question: Question) -> Explanation:
    question.require_staff()
    currency, figure = question.choice("currency", CLS_CURRENCIES), question.figure.removeprefix("funds_")
    own, inputs = funds_for(cycle)[currency], []

    def term(name: str, sign: int) -> Input:
        lead = why(cycle, f"funds_{name}", currency=currency)
        return Input(_FUNDS[name][0], Money(getattr(own, name), currency), lead, sign)

    if figure == "to_source":
        inputs = [term("unpaid", 1), term("withheld", -1), term("covered", -1)]
        inputs += [term("own", -1)] if own.own < 0 else []
    elif figure == "own":
        inputs = [
            Input("Put up", "All entries", booked(None, Kind.OWN_FUNDS, currency)),
            Input("Currency position", "All entries", booked(None, Kind.POSITION, currency)),
        ]
    elif figure == "covered":
        inputs = [
            Input("That day's position", "All entries", booked(None, Kind.POSITION, currency, due=cycle.day))
        ]
    else:
        late = cycle.failures.open().values("member")
        failures = list(Failure.objects.open().filter(member__in=late, cycle__day__lte=cycle.day))
        inputs = _balances(failures, currency, 1 if figure == "unpaid" else -1)
    name, formula = _FUNDS[figure]
    amount = Money(getattr(own, figure), currency)
    return Explanation(f"{name} · {cycle}", amount, formula, inputs, clause="3.3.3.1", floor=True)


@explains(Cycle, "free_lines")
def free_lines(cycle: Cycle, question: Question) -> Explanation:
    question.require_staff()
    free = lines.free_lines(cycle)[currency := question.choice("currency", CLS_CURRENCIES)]
    members = Member.objects.in_bulk(free, field_name="code")
    return Explanation(
        f"Undrawn lines · {cycle}",
        Money(sum(free.values(), ZERO), currency),
        "What is free on the lines of the members that are not late, and have missed no near leg.",
        [
            plus(code, Money(amount, currency), why(members[code], "line_free", currency=currency))
            for code, amount in free.items()
        ],
        clause="3.3.3.1 (2)",
    )


@explains(Cycle, "convertible")
def convertible(cycle: Cycle, question: Question) -> Explanation:
    question.require_staff()
    currency = question.choice("currency", CLS_CURRENCIES)
    held = {each.member.code: each for each in positions(cycle.day) if each.currency == currency}
    position, left = held[question.choice("member", held)], funds_for(cycle)[currency].left
    deferred = late_payments.deferred_in(position)
    net = why(position.member, "net", day=cycle.day, currency=currency)
    return Explanation(
        f"Deferred payment that the house lacks · {position.member}",
        Money(late_payments.convertible(position, left), currency),
        "The lower of the two.",
        [
            Input("Deferred payment", Money(deferred, currency), net),
            Input("What the house lacks", Money(max(-left, ZERO), currency)),
        ],
        clause="3.3.4 (1)",
    )


@explains(StepIn, "own_funds")
def own_funds(step_in: StepIn, question: Question) -> Explanation:
    currency = question.choice("currency", step_in.own_funds)
    return Explanation(
        f"Own funds used · {step_in.cycle}",
        Money(Decimal(step_in.own_funds[currency]), currency),
        "What was missing, up to the house's own funds, unless the operators chose another split.",
        [Input("Step-in plan approved", step_in.approved_at)],
        clause="3.3.3.1",
    )
