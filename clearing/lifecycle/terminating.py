"""Early termination by consent (2.8.2, 4.9), and the house's termination of a trade novated in error."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from django.db import transaction as database
from django.db.models import QuerySet

from backoffice.access.models import User
from clearing.lifecycle import engine
from clearing.lifecycle.holding import TRANSACTIONS, check_not_reserved, lock, make_way
from clearing.lifecycle.kinds import Amount, Kind, Plan, Strand, kind_of, register
from clearing.lifecycle.models import Event, Link
from clearing.lifecycle.swaps import check_open, own_swaps
from clearing.novation.positions import Appraiser, Position
from clearing.trades.models import Trade, Transaction
from rulebook.errors import Refused
from rulebook.events.parts import check_divisible, cut, notional_of
from rulebook.money import Money


@register
class Termination(Kind):
    name, title, clause = "termination", "Early termination", "FCM II 2.8.2"
    cash_formula = "The present value of the terminated part when the event takes effect."
    needs_house = binds_once_accepted = keeps_pairs = values_anew = True

    def plan(self, event: Event, held: Sequence[Transaction], appraiser: Appraiser) -> Plan:
        """Each side is paid what the terminated part is worth, and its variation margin goes back."""
        check_open(held, appraiser.now)
        first, second = held
        whole = Position.of(first)
        [part], rest = cut(whole.terms, [Decimal(event.terms["notional"])])
        value = appraiser.value(replace(whole, terms=part))
        left = [replace(Position.of(each), terms=rest) for each in held] if rest else []
        return Plan([Strand(held, left)], [Amount(first, value), Amount(second, -value)])

    def facts(self, event: Event) -> dict[str, str]:
        part, whole = (
            Money(Decimal(event.terms[name]), event.terms["currency"]) for name in ("notional", "of")
        )
        return {"Notional terminated": f"{part}, the whole" if part == whole else f"{part} of {whole}"}


@register
class Annulment(Kind):
    name, title, clause = "termination-in-error", "Termination by the house", "1.2.3 (2)"
    checks_margin = False

    def facts(self, event: Event) -> dict[str, str]:
        return {"Trade": event.terms["trade"], "Criterion that was not met": event.terms["criterion"]}


@database.atomic
def terminate(
    transaction: Transaction, *, notional: Decimal | None = None, actor: User, now: datetime
) -> Event:
    """Propose to end a swap, or that much of it, together with the other side of its trade."""
    member, [own] = own_swaps([transaction.pk], actor, now)
    other = other_side(own)
    whole = notional_of(own.contract.terms)
    notional = whole.amount if notional is None else notional
    check_divisible(own.contract.terms, [notional], "2.8.2")
    return engine.propose(
        Termination,
        {"notional": f"{notional:f}", "of": f"{whole.amount:f}", "currency": whole.currency},
        holding=[own.pk, other.pk],
        consenting=[other.account.pool.member.pk],
        proposer=member,
        actor=actor,
        now=now,
    )


def other_side(own: Transaction) -> Transaction:
    """Refuses unless both are as novation left them, apart from earlier partial terminations."""
    if own.trade_id:
        pair = TRANSACTIONS.filter(trade=own.trade_id)
    else:
        origin = own.links.filter(role=Link.Role.STARTED).select_related("event").first()
        if not (origin and kind_of(origin.event).keeps_pairs):
            raise Refused(
                "A transaction that came from a netting, a transfer, a split or a compression cannot be "
                "terminated early (2.8.2 (3)). Offset it with a new trade, and net the two."
            )
        pair = _started(origin)
    other = pair.exclude(pk=own.pk).first()
    if other is None:
        raise Refused("A side of its trade was netted, transferred or split, which bars this (2.8.2 (3)).")
    if other.ended_on:
        raise Refused(
            "The other side has been netted, transferred, split or compressed, which bars this (2.8.2 (3))."
        )
    return other


def standing_pair(trade: Trade, now: datetime) -> list[Transaction]:
    """The two transactions that the house may still terminate, under their members' `lock`."""
    if trade.status != Trade.Status.NOVATED:
        raise Refused(f"{trade} is {trade.status}, not novated.")
    lock(trade.transactions.values_list("pool__agreement__member", flat=True))
    pair = list(TRANSACTIONS.filter(trade=trade))
    while end := Link.objects.filter(transaction__in=pair, role=Link.Role.ENDED).first():
        if not kind_of(end.event).keeps_pairs:
            raise Refused(f"A side of {trade} was ended by {end.event}, which bars this (1.2.3 (2)).")
        if not (pair := list(_started(end))):
            raise Refused(f"{trade} was terminated by {end.event}.")
    check_open(pair, now)
    check_not_reserved([each.pk for each in pair])
    return pair


def annul(trade: Trade, *, criterion: str, actor: User, now: datetime) -> Event:
    """At once and without a price: variation margin goes back, and what was paid or instructed stands."""
    lock(None)
    pair = standing_pair(trade, now)
    make_way(pair, "The house has terminated one of its transactions.", actor=actor, now=now)
    terms = {"trade": trade.trade_id, "criterion": criterion}
    return engine.carry_out(Annulment, Plan([Strand(pair)]), terms, actor=actor, now=now)


def _started(link: Link) -> QuerySet[Transaction]:
    return TRANSACTIONS.filter(
        links__event=link.event_id, links__strand=link.strand, links__role=Link.Role.STARTED
    )
