"""Terminating a member, and opening its case (7.2; Chapter VIII 3.5)."""

from contextlib import suppress
from datetime import datetime

from django.db.models import Q

from backoffice.access.models import User
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from clearing.collateral.models import Movement
from clearing.defaults.cases import book
from clearing.defaults.models import Case, FrozenUnit
from clearing.lifecycle.holding import call_off, make_way
from clearing.lifecycle.models import Event, Party
from clearing.margin.pricing import Pricing
from clearing.movements.progress import MOVEMENTS, move_to
from clearing.trades.models import Transaction
from members import terminations
from members.committees import leaving, roster
from members.committees.convening import convene_for_default
from members.models import Member
from members.terms import licensed_members
from rulebook.errors import MissingMarketData
from rulebook.frankfurt import day_of, moment, spoken
from rulebook.margin import Group

# What has been ordered from a bank or the custodian cannot be called back.
_NOT_YET_ORDERED = (Movement.Status.REQUESTED, Movement.Status.HELD)


def terminate(member: Member, *, ground: str, circumstances: str, actor: User, now: datetime) -> Case:
    """The caller holds the locks of cash, terms and all pools."""
    terminations.terminate(member, now)
    next_day = calendars().house.next(day_of(now))
    parameters = parameters_on(next_day)
    case = Case.objects.create(
        member=member,
        ground=ground,
        circumstances=circumstances,
        election_cut_off=moment(next_day, parameters.porting_cut_off),
        acceptance_cut_off=moment(next_day, max(parameters.novation_closes, parameters.porting_cut_off)),
    )
    for movement in MOVEMENTS.filter(pool__agreement__member=member, status__in=_NOT_YET_ORDERED):
        move_to(movement, Movement.Status.CANCELLED, f"{member} is terminated.", actor=actor, now=now)
    _leave_events(member, actor, now)
    groups = sorted({each.group for each in _freeze(case, now)})
    for group in groups:
        convene_for_default(member, Group(group), actor=actor, now=now)
    if not groups:
        roster.lock_committees()
        leaving.remove_firm(member.pk, "Its membership was terminated.", actor=actor, now=now)
    _announce(case, now)
    return case


def _leave_events(member: Member, actor: User, now: datetime) -> None:
    """What needs its consent falls. A compression run for which it has only nominated goes on without it."""
    note = "A party's clearing agreement has been terminated."
    needed = Party.objects.filter(Q(awaited=True) | Q(consented_at__isnull=False), member=member)
    call_off(Event.objects.filter(parties__in=needed), note, actor=actor, now=now)
    make_way(Transaction.objects.filter(pool__agreement__member=member), note, actor=actor, now=now)


def _freeze(case: Case, now: datetime) -> list[FrozenUnit]:
    frozen = []
    for agreement in case.member.agreements.order_by("pk"):
        held = book.open_on(day_of(now), [agreement])
        for unit, count in book.counts(held).items():
            row = FrozenUnit(
                case=case, agreement=agreement, group=unit.group, unit=unit.name, transactions=count
            )
            # A termination cannot wait for prices.
            with suppress(MissingMarketData):
                pricing = Pricing.at(now)
                figures = book.appraise(book.of_unit(held, unit), unit, pricing)
                row.value, row.margin = (pricing.market.rates.convert(each, "USD").amount for each in figures)
            frozen.append(row)
    return FrozenUnit.objects.bulk_create(frozen)


def _announce(case: Case, now: datetime) -> None:
    member = case.member
    body = (
        f"It ended at {spoken(now)}. No trade is cleared, no collateral is returned, and what you were "
        "to receive is withheld. All of it goes into one difference claim. Your segregated clients may elect "
        f"to be moved until {spoken(case.election_cut_off)}."
    )
    notify(member.pk, "Your clearing agreement is terminated", body, now=now)
    body = (
        f"The house terminated {member.name} at {spoken(now)}. Your own transactions are not affected, and "
        "settlement goes on. Please have your default management coordinator ready for auctions."
    )
    for other in licensed_members(day_of(now)):
        notify(other.pk, "A member has been terminated", body, now=now)
