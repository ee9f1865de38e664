"""The default fund's size, and each member's part of it."""

from decimal import Decimal

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, percent, plus
from backoffice.explaining.origins import approvals, decided_in
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from backoffice.rules.in_force import parameters_on
from clearing.fund.holdings import (
    CONTRIBUTION,
    RETURN,
    holdings,
    sizing_on,
    under_way,
    worth_of,
)
from clearing.fund.models import Contribution, Sizing
from clearing.ledger.explanations import booked
from clearing.ledger.models import Kind
from clearing.market.inputs import exchange_rates
from clearing.market.snapshots import market_of, snapshot_at
from clearing.risk.models import MemberStress, StressTest
from members.models import Member
from rulebook.default_fund import FUND_CURRENCY
from rulebook.frankfurt import day_of
from rulebook.margin import Group
from rulebook.money import ZERO, Money

_CLAUSE = CONTRIBUTION.clause


def _euros(amount: Decimal) -> Money:
    return Money(amount, FUND_CURRENCY)


@explains(Sizing, "size", "minimum")
def size(sizing: Sizing, question: Question) -> Explanation:
    approval = decided_in(
        approvals("size-default-fund").filter(decided_at=sizing.approved_at).first(), question
    )
    if question.figure == "minimum":
        formula = "The parameter that was in force when the size was approved."
        return Explanation(
            f"Minimum contribution · {sizing}",
            _euros(sizing.minimum),
            formula,
            approval,
            clause=_CLAUSE,
            record=sizing,
        )
    inputs = [
        Input(
            "Worst stress loss of two members", _euros(sizing.peak.uncovered), why(sizing.peak, "uncovered")
        ),
        percent("Buffer", parameters_on(day_of(sizing.approved_at)).fund_buffer),
        Input("Minimum contribution", _euros(sizing.minimum), why(sizing, "minimum")),
        Input("Members", sizing.contributions.filter(joined_later=False).count()),
    ]
    formula = "The worst stress loss beyond margin × (1 + buffer), or every member's minimum if that is more."
    return Explanation(
        str(sizing),
        _euros(sizing.size),
        formula,
        [*inputs, *approval],
        clause=_CLAUSE,
        snapshot=sizing.peak.test.snapshot,
        record=sizing,
    )


@explains(Contribution)
def contribution(own: Contribution, question: Question) -> Explanation:
    formula, inputs = (
        "Its share of the fund, in its clearing currency.",
        [Input("Share", _euros(own.share), why(own, "share"))],
    )
    snapshot = None
    if own.currency != FUND_CURRENCY and own.joined_later:
        formula += " It was converted at the rates of the morning on which it joined."
    elif own.currency != FUND_CURRENCY:
        snapshot = StressTest.objects.get(day=own.sizing.last_day).snapshot
        inputs += exchange_rates(snapshot, FUND_CURRENCY, own.currency)
    return Explanation(
        str(own), own.money, formula, inputs, clause=_CLAUSE, snapshot=snapshot, record=own.sizing
    )


@explains(Contribution, "share")
def share(own: Contribution, question: Question) -> Explanation:
    sizing = own.sizing
    inputs = [
        Input("Its average margin", _euros(own.average_margin), why(own, "average_margin")),
        Input("Minimum contribution", _euros(sizing.minimum), why(sizing, "minimum")),
    ]
    if own.share == sizing.minimum:
        formula = "The minimum, since a share pro rata to its average margin would be no more."
    else:
        formula = (
            "What the members that pay the minimum leave of the fund × its average margin ÷ "
            "that of all who pay "
            "more. Without any margin they share equally."
        )
        # With few members, these totals would tell one of another's margin.
        if question.by_staff:
            founders = list(sizing.contributions.filter(joined_later=False))
            margins = (each.average_margin for each in founders if each.share != sizing.minimum)
            inputs += [
                Input("Size of the fund", _euros(sizing.size), why(sizing, "size")),
                Input("Members that pay the minimum", sum(each.share == sizing.minimum for each in founders)),
                Input("Average margin of all who pay more", _euros(sum(margins, ZERO)), sizing),
            ]
    return Explanation(f"Share · {own}", _euros(own.share), formula, inputs, clause=_CLAUSE, record=sizing)


@explains(Contribution, "average_margin")
def average_margin(own: Contribution, question: Question) -> Explanation:
    tests = StressTest.objects.filter(day__range=(own.sizing.first_day, own.sizing.last_day))
    results = (
        MemberStress.objects.filter(test__in=tests, member=own.member)
        .select_related("test")
        .order_by("test__day")
    )
    inputs = [
        Input(f"Close of {each.test.day}", _euros(each.margin), why(each, "margin")) for each in results
    ]
    return Explanation(
        f"Average margin · {own}",
        _euros(own.average_margin),
        "The sum of its Additional Margin at these closes ÷ the number of stress tests.",
        [*inputs, Input("Stress tests", tests.count())],
        clause=_CLAUSE,
    )


@explains(Contribution, "held_for")
def held_for(own: Contribution, question: Question) -> Explanation:
    held = [
        each.held
        for each in holdings(own.sizing, Member.objects.filter(pk=own.member_id))
        if each.contribution == own
    ]
    parts = {str(group): (group, money) for group, money in own.by_group(held[0]).items()}
    group, amount = parts[question.choice("group", parts)]
    inputs = [
        Input("Held", held[0], booked(own.member, Kind.DEFAULT_FUND, own.currency)),
        *(Input(f"Weight of {Group(name).label}", Decimal(weight)) for name, weight in own.weights.items()),
    ]
    formula = "What is held, pro rata to the member's margin in each liquidation group."
    return Explanation(
        f"Held for {group.label} · {own.member}", amount, formula, inputs, clause="Chapter I 7.5.3"
    )


@explains(Member, "fund_coming", "fund_leaving")
def moving(member: Member, question: Question) -> Explanation:
    cause, currency = CONTRIBUTION if question.figure == "fund_coming" else RETURN, question.currency()
    payments = list(under_way().filter(member=member, currency=currency, purpose=cause.name))
    return Explanation(
        f"{cause.title} · {member}, under way",
        sum((each.outstanding for each in payments), Money.zero(currency)),
        "What the bank has yet to confirm." if payments else "Nothing awaits the bank.",
        [plus(str(each), each.outstanding, why(each, "outstanding")) for each in payments],
        clause=_CLAUSE,
    )


@explains(None, "fund_held")
def all_held(_: None, question: Question) -> Explanation:
    snapshot, held = (
        snapshot_at(question.now),
        holdings(sizing_on(day_of(question.now)), Member.objects.all()),
    )
    rates = market_of(snapshot).rates
    terms = [plus(f"{each.member}, {each.held}", rates.convert(each.held, FUND_CURRENCY)) for each in held]
    return Explanation(
        "Held in the default fund",
        worth_of(held, rates),
        "What each member has paid in, at today's rates.",
        [*terms, *exchange_rates(snapshot, FUND_CURRENCY, *(each.held.currency for each in held))],
        clause=_CLAUSE,
        snapshot=snapshot,
    )
