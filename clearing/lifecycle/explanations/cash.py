"""The cash of post-trade events. A member learns of its own transactions only."""

from datetime import datetime

from django.http import Http404

from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, Input, Lead, terms_of
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.lifecycle.kinds import kind_of
from clearing.lifecycle.models import Cash, Event
from clearing.lifecycle.outline import CASH
from clearing.lifecycle.overview import Overview
from clearing.margin.models import Valuation
from clearing.market.models import Snapshot
from clearing.market.snapshots import snapshot_at
from clearing.trades.explanations.flows import PRICE_GROUNDS
from clearing.trades.explanations.swaps import SIGN
from clearing.trades.models import CashFlow
from rulebook.frankfurt import day_of
from rulebook.money import Money


def priced_on(event: Event, now: datetime) -> Snapshot:
    at = event.closed_at or now
    close = Valuation.objects.filter(day__lt=day_of(at)).order_by("-day").first()
    return snapshot_at(at) if kind_of(event).values_anew or close is None else close.snapshot


def _facts(event: Event) -> list[Input]:
    return [Input(label, value) for label, value in kind_of(event).facts(event).items()]


@explains(Cash)
def paid(cash: Cash, question: Question) -> Explanation:
    event, kind = cash.event, kind_of(cash.event)
    marks = cash.transaction.marks.filter(valuation__day__lt=event.day).select_related("valuation")
    last = [
        Input(
            f"Its mark of {mark.valuation.day}", Money(mark.mark, mark.valuation.currency), why(mark, "mark")
        )
        for mark in marks.order_by("-valuation__day")[:1]
    ]
    return Explanation(
        f"{cash}, transaction {cash.transaction_id}",
        cash.money,
        f"{kind.cash_formula} {SIGN}",
        [*_facts(event), *last, Input("Took effect", event.closed_at), Input("Settles on", cash.settles_on)],
        clause=kind.clause,
        snapshot=priced_on(event, question.now),
        record=event,
    )


@explains(Event, "cash")
def outlined(event: Event, question: Question) -> Explanation:
    """One row of the cash that the event's page shows this user."""
    sums, kind = Overview(event, question.user, question.now).outline.cash, kind_of(event)
    if (place := question.number("place")) >= len(sums):
        raise Http404("The event has no such cash.")
    row = sums[place]
    if row.settles_on is None:
        formula = f"{kind.cash_formula} It is at the prices of the moment until the event takes effect."
        inputs, snapshot = _facts(event), priced_on(event, question.now)
    else:
        rows = CASH.filter(
            event=event,
            purpose=row.purpose,
            currency=row.money.currency,
            settles_on=row.settles_on,
            transaction__account__code=row.account,
        )
        formula, snapshot = "The sum over the account's transactions.", None
        inputs = terms_of(rows, "amount", row.money.currency, _named)
    title = " · ".join(filter(None, [f"{row.purpose} of {event}", row.account]))
    return Explanation(
        title, row.money, f"{formula} {SIGN}", inputs, clause=kind.clause, snapshot=snapshot, record=event
    )


def _named(cash: Cash) -> tuple[str, Lead]:
    return f"Transaction {cash.transaction_id}", why(cash)


def _behind(flow: CashFlow) -> list[Input]:
    rows = CASH.filter(transaction=flow.transaction_id, currency=flow.currency, settles_on=flow.day)
    return [Input(str(each), each.money, why(each)) for each in rows]


PRICE_GROUNDS.append(_behind)
