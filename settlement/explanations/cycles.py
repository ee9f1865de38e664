"""A member's amounts in a cycle, and the cycle's totals."""

from collections.abc import Callable
from datetime import date

from django.db.models import QuerySet, Sum

from backoffice.explaining.addresses import Why, why
from backoffice.explaining.explanation import Explanation, minus, plus
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.ledger.causes import CAUSES
from clearing.ledger.explanations import GROUNDS, booked
from clearing.ledger.models import Entry, Kind
from clearing.trades.explanations.flows import flow_terms
from clearing.trades.models import CashFlow
from members.models import Member
from rulebook.currencies import Pair
from rulebook.money import ZERO, Money
from settlement import causes
from settlement.models import Cycle
from settlement.positions import Position, positions
from settlement.sheets import Line, Sheet

_SIGN = "It is positive where the member receives."
# Each total's name, what it adds up, and the figure of a member that it leads to.
_TOTALS: dict[str, tuple[str, Callable[[Line], Money], str]] = {
    "due": ("Pay-ins due", lambda line: -line.position.net, "net"),
    "missing": ("Pay-ins missing", lambda line: line.position.to_pay, "outstanding"),
    "to_pay_out": ("Still to pay out", lambda line: line.position.to_receive, "outstanding"),
}


def _flows_behind(entry: Entry) -> Why | None:
    side = entry.postings.select_related("account").filter(account__kind=Kind.SETTLEMENT).first()
    if side is None or side.account.member_id is None:
        return None
    narrowing = {"day": side.due, "currency": side.account.currency, "pair": entry.pair}
    return Why(Member, side.account.member_id, "flows", narrowing)


def _prefunding_behind(entry: Entry) -> Why | None:
    side = entry.postings.select_related("account").filter(account__kind=Kind.PREFUNDING).first()
    return why(side.account, "in_favour", due=side.due, cause=causes.PREFUNDING.name) if side else None


GROUNDS[causes.TRADE_FLOWS.name] = _flows_behind
GROUNDS[causes.PREFUNDING_CREDIT.name] = _prefunding_behind


def flows_through_cls(member: Member, day: date) -> QuerySet[CashFlow]:
    return CashFlow.objects.filter(transaction__pool__agreement__member=member, day=day).exclude(
        transaction__pair=""
    )


@explains(Member, "flows")
def trade_flows(member: Member, question: Question) -> Explanation:
    day, currency = question.day(), question.currency()
    flows = flows_through_cls(member, day).filter(currency=currency)
    pair = question.choice("pair", list(Pair)) if "pair" in question else ""
    flows = flows.filter(transaction__pair=pair) if pair else flows
    return Explanation(
        f"{causes.TRADE_FLOWS.title} · {member} on {day}{f', {pair}' if pair else ''}",
        Money(flows.aggregate(total=Sum("amount", default=ZERO))["total"], currency),
        f"The sum of the final payments under its transactions. {_SIGN}",
        flow_terms(flows, currency),
        clause=causes.TRADE_FLOWS.clause,
    )


@explains(Member, "net", "paid", "outstanding")
def position(member: Member, question: Question) -> Explanation:
    day, currency, until = question.day(), question.currency(), question.until
    found = (each for each in positions(day, member=member, until=until) if each.currency == currency)
    own, same = next(found, Position(member, currency)), {"day": day, "currency": currency, "until": until}
    if question.figure == "outstanding":
        name, amount, formula = "Outstanding", own.balance, "The net amount, less the cash that has moved."
        terms = [
            plus("Net amount", own.net, why(member, "net", **same)),
            minus("Paid", own.paid, why(member, "paid", **same)),
        ]
    else:
        is_cash = question.figure == "paid"
        name, amount = ("Paid", own.paid) if is_cash else ("Net amount", own.net)
        formula = (
            "The cash that the banks have confirmed, and any set-off."
            if is_cash
            else "All that is due that day, netted."
        )
        terms = [
            plus(
                CAUSES[cause].title,
                Money(-part if is_cash else part, currency),
                booked(member, Kind.SETTLEMENT, currency, due=day, cause=cause, until=until),
            )
            for cause, part in own.parts.items()
            if (cause in causes.CASH) == is_cash
        ]
    title = f"{name} · {member} in the cycle of {day}{f', at the end of {until}' if until else ''}"
    cycle = Cycle.objects.filter(day=day).first() if own.parts else None
    return Explanation(
        title,
        amount,
        f"{formula} {_SIGN}",
        terms,
        clause="3.2.1 (1)",
        record=cycle and cycle.get_absolute_url(),
    )


@explains(Cycle, "received", *_TOTALS)
def cycle_total(cycle: Cycle, question: Question) -> Explanation:
    totals = {each.currency: each for each in Sheet(cycle, question.user).totals}
    total = totals[currency := question.choice("currency", totals)]
    if question.figure == "received":
        name, formula = "Pay-ins received", "What was due, less what is missing."
        terms = [
            plus("Due", total.due, why(cycle, "due", currency=currency)),
            minus("Missing", total.missing, why(cycle, "missing", currency=currency)),
        ]
    else:
        name, amount_of, figure = _TOTALS[question.figure]
        terms = [
            plus(
                line.position.member.code,
                amount_of(line),
                why(line.position.member, figure, day=cycle.day, currency=currency),
            )
            for line in total.lines
            if amount_of(line).amount > 0
        ]
        formula = "The sum over the members." if terms else "No member has any."
    return Explanation(
        f"{name} · {cycle}", getattr(total, question.figure), formula, terms, clause="3.2.2", record=cycle
    )
