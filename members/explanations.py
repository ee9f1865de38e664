"""Who set a member's limits, and what adds up to the figures on lines and banks."""

from django.db.models import QuerySet
from django.http import Http404
from django.utils.text import capfirst

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, minus, plus
from backoffice.explaining.origins import approvals, asking_for, decided_in
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from members.exposure import exposures
from members.models import BankLimit, MaximumAmount, Member, NostroBank, SwapLine
from members.swap_lines import LineUse, totals, use_of_lines
from rulebook.frankfurt import day_of
from rulebook.money import Money

Limit = MaximumAmount | SwapLine | BankLimit
# The action that changes each kind of limit, its clause, and where one comes from that no such request set.
_LIMITS = {
    MaximumAmount: ("change-maximum-amount", "3.2.1 (1) (d)", "It was set when the member was admitted."),
    SwapLine: (
        "change-swap-line",
        "3.3.3.1 (1)",
        "It is the standard line, which goes with a currency licence.",
    ),
    BankLimit: ("change-bank-limit", "3.2.1 (1) (d)", "The house set it."),
}
_USES = {"line_amount": "Agreed", "line_drawn": "Drawn", "line_free": "Free"}


@explains(MaximumAmount)
@explains(SwapLine)
@explains(BankLimit)
def limit(term: Limit, question: Question) -> Explanation:
    action, clause, otherwise = _LIMITS[type(term)]
    field, holder = ("bank", term.bank) if isinstance(term, BankLimit) else ("member", term.member)
    asked = approvals(
        action, currency=term.currency, valid_from=term.valid_from.isoformat(), **{field: holder.code}
    )
    request = asking_for(term.amount, asked)
    inputs = [Input("Applies from", term.valid_from), *decided_in(request, question)]
    formula = "The house set it under four eyes." if request else otherwise
    return Explanation(_title(type(term), holder), term.money, formula, inputs, clause=clause, record=holder)


@explains(Member, "maximum", "line_amount")
def in_force(member: Member, question: Question) -> Explanation:
    model = MaximumAmount if question.figure == "maximum" else SwapLine
    day, currency = question.day() if "day" in question else day_of(question.now), question.currency()
    if term := model.objects.on(day).filter(member=member, currency=currency).first():
        return limit(term, question)
    return Explanation(
        _title(model, member), Money.zero(currency), f"None is set for {day}.", clause=_LIMITS[model][1]
    )


def _title(model: type[Limit], holder: Member | NostroBank) -> str:
    return f"{capfirst(str(model._meta.verbose_name))} of {holder}"


def _uses(members: QuerySet[Member], question: Question) -> list[LineUse]:
    uses = [
        each
        for each in use_of_lines(members, day_of(question.now))
        if each.amount.currency == question.currency()
    ]
    if not uses:
        raise Http404("There is no such line.")
    return uses


@explains(Member, "line_free")
def line_free(member: Member, question: Question) -> Explanation:
    [use], currency = _uses(Member.objects.filter(pk=member.pk), question), question.currency()
    terms = [
        plus("Agreed", use.amount, why(member, "line_amount", currency=currency)),
        minus("Drawn", use.drawn, why(member, "line_drawn", currency=currency)),
    ]
    formula = "A line is free again once the far leg has settled."
    return Explanation(
        f"Free on the {currency} line of {member}", use.free, formula, terms, clause="3.3.3.1 (2)", floor=True
    )


@explains(None, *_USES)
def all_lines(_: None, question: Question) -> Explanation:
    uses, currency, part = (
        _uses(Member.objects.all(), question),
        question.currency(),
        question.figure.removeprefix("line_"),
    )
    return Explanation(
        f"{_USES[question.figure]} on all {currency} lines",
        getattr(totals(uses)[0], part),
        "The sum over the members.",
        [
            plus(use.member.code, getattr(use, part), why(use.member, question.figure, currency=currency))
            for use in uses
        ],
        clause="3.3.3.1 (1)",
    )


@explains(NostroBank, "projected", "maximum", "limit")
def bank_exposure(bank: NostroBank, question: Question) -> Explanation:
    today, figure = day_of(question.now), question.figure
    found = {each.currency: each for each in exposures(today, bank) if getattr(each, figure) is not None}
    exposure = found[currency := question.choice("currency", found)]
    if figure == "limit":
        return limit(BankLimit.objects.on(today).get(bank=bank, currency=currency), question)
    return Explanation(
        f"{'Maximum amounts' if figure == 'maximum' else 'Largest projected payments'} at {bank}",
        getattr(exposure, figure),
        "The sum over the members that pay this currency through the bank.",
        [
            plus(each.member.code, getattr(each, figure), why(each.member, figure, currency=currency))
            for each in exposure.shares
        ],
        clause="3.2.1 (1) (d)",
        record=bank,
    )
