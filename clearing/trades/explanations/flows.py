"""Where a trade's amounts and a transaction's cash flows came from."""

from collections.abc import Callable

from django.db.models import QuerySet
from django.http import Http404
from django.urls import reverse

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, Lead, terms_of
from backoffice.explaining.origins import person
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.trades.explanations.swaps import FORMULAS, SIGN, payment
from clearing.trades.models import CashFlow, Trade
from clearing.trades.swap_sides import SwapSide
from rulebook.money import Money
from rulebook.trades import FxTerms

Kind = CashFlow.Kind
# The apps that end and start transactions say what a price was for.
PRICE_GROUNDS: list[Callable[[CashFlow], list[Input]]] = []


def flow_terms(flows: QuerySet[CashFlow], currency: str, *, sign: int = 1) -> list[Input]:
    def named(flow: CashFlow) -> tuple[str, Lead]:
        return f"{flow.transaction}: {flow.get_kind_display().lower()}", why(flow)

    rows = (
        flows.filter(currency=currency)
        .select_related("transaction__trade")
        .defer("transaction__trade__record")
    )
    return terms_of(rows, "amount", currency, named, sign=sign)


@explains(Trade, "base_amount", "counter_amount", "payment", "fee")
def as_received(trade: Trade, question: Question) -> Explanation:
    formula = "It is as the trade's record names it. The house changes no amount on the way in."
    return Explanation(
        f"Trade {trade}", _named_in(trade, question), formula, _receipt(trade, question), record=trade
    )


def _named_in(trade: Trade, question: Question) -> Money:
    if question.figure in ("payment", "fee"):
        named = getattr(trade.read().terms, f"{question.figure}s", ())
        if (place := question.number("place")) < len(named):
            amount: Money = named[place].amount
            return amount
    elif (figure := getattr(trade, question.figure)) is not None:
        return Money(figure, getattr(trade, question.figure.replace("amount", "currency")))
    raise Http404("The trade has no such amount.")


def _receipt(trade: Trade, question: Question) -> list[Input]:
    """A file may be the counterparty's, and its name may tell of other trades."""
    came = trade.submission
    is_own = question.by_staff or (came.sent_by and came.sent_by.member_id == question.user.member_id)
    return [
        Input("Sent by", person(came.sent_by, question, "A trade source")),
        Input("Received", came.received_at),
        *([Input("From", came.source, reverse("trades:submission", args=[came.pk]))] if is_own else []),
    ]


@explains(CashFlow)
def flow_amount(flow: CashFlow, question: Question) -> Explanation:
    held = flow.transaction
    if flow.kind != Kind.PRICE and not isinstance(held.contract.terms, FxTerms):
        return payment(held, SwapSide(held, question.now).instructed(flow))
    if flow.kind == Kind.PRICE:
        inputs = [each for ground in PRICE_GROUNDS for each in ground(flow)]
    else:
        inputs = _receipt(held.trade, question) if held.trade else []
    return Explanation(
        f"{flow.get_kind_display()} of {flow.day} under {held}",
        flow.money,
        f"{FORMULAS[Kind(flow.kind)]} {SIGN}",
        inputs or [Input("Started on", held.novated_on)],
        clause="3.2.1 (1)" if held.pair else "",
        record=held.trade,
    )
