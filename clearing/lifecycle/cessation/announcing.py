"""Announcing an index change, postponing it and withdrawing it. The caller holds all members' `lock`."""

from datetime import date, datetime

from django.db.models import Q

from backoffice.notices.alerts import clear_alert
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from clearing.lifecycle.cessation.kinds import facts
from clearing.lifecycle.cessation.outcomes import candidates
from clearing.lifecycle.holding import next_day_of
from clearing.lifecycle.models import IndexChange
from clearing.margin.pricing import Pricing
from clearing.market.snapshots import switched_on
from members.models import Licence
from rulebook.calendars import Calendar
from rulebook.curve_table import CURVES, OIS_CURVES
from rulebook.errors import Refused
from rulebook.events.cessation import BENCHMARKS, read_spreads, successors_of
from rulebook.frankfurt import day_of
from rulebook.margin import Group
from rulebook.segments import Segment

JOB = "index-changes"

Procedure, Status = IndexChange.Procedure, IndexChange.Status

CESSATIONS = IndexChange.objects.exclude(procedure=Procedure.SWITCH).exclude(status=Status.WITHDRAWN)
DEALT_WITH = CESSATIONS.filter(status=Status.EFFECTIVE)
ANNOUNCED = IndexChange.objects.filter(status=Status.ANNOUNCED)


def draft_cessation(
    procedure: IndexChange.Procedure,
    *,
    index: str,
    ceases_on: date,
    statement: str,
    successor: str = "",
    spreads: str = "",
    day: date | None = None,
    now: datetime,
) -> IndexChange:
    """Only a conversion chooses its day.

    A successor comes in at the last close before the cessation, and a cash settlement at the first from
    then on, when the last level is known.
    """
    ceasing, house = BENCHMARKS[index], calendars().house
    _check_may_cease(index, day_of(now))
    change = IndexChange(
        procedure=procedure,
        currency=ceasing.currency,
        index=index,
        successor=successor,
        ceases_on=ceases_on,
        statement=statement,
        announced_at=now,
    )
    if successor:
        if BENCHMARKS[successor] not in (possible := successors_of(ceasing)):
            others = " or ".join(each.series for each in possible)
            advice = (
                f"Choose {others}." if others else "No index that the house clears can, so settle in cash."
            )
            raise Refused(f"{successor} cannot succeed {index}. {advice}")
        change.stored_spreads = {tenor: f"{each:f}" for tenor, each in read_spreads(spreads, ceasing).items()}
        check_usable(successor, now)
    if day:
        _check_notice(day, parameters_on(day_of(now)).index_conversion_notice_days, "1.8.4 (1)", now)
        _check_day(change, day)
    due = house.previous(ceases_on) if successor else house.following(ceases_on)
    change.day = day or max(due, next_day_of(JOB, now))
    return change


def draft_switch(*, successor: str, day: date, statement: str, now: datetime) -> IndexChange:
    """It amends the rules, and so takes their notice (2.2.1 (5) (b))."""
    currency = CURVES[successor].currency
    if (present := _discounting(day_of(now))[currency]) == successor:
        raise Refused(f"{successor} discounts rate swaps in {currency} already.")
    if other := ANNOUNCED.filter(procedure=Procedure.SWITCH, currency=currency).first():
        raise Refused(f"{other} is announced for {other.day}. Withdraw it first.")
    change = IndexChange(
        procedure=Procedure.SWITCH,
        currency=currency,
        index=present,
        successor=successor,
        day=day,
        statement=statement,
        announced_at=now,
    )
    check_usable(successor, now)
    _check_notice(day, parameters_on(day_of(now)).rule_notice_days, "2.2.1 (5) (b)", now)
    _check_day(change, day)
    return change


def announce(change: IndexChange, now: datetime) -> IndexChange:
    change.save()
    terms = " ".join(f"{label}: {text}." for label, text in facts(change).items())
    _tell(change, f"Announced: {change}", f"{change.statement}\n\n{terms}", now)
    return change


def check_postponable(change: IndexChange, day: date, now: datetime) -> None:
    if not change.may_be_postponed:
        raise Refused("Only a conversion or a switch can be postponed. Withdraw this and announce it anew.")
    if day <= change.day or day < next_day_of(JOB, now):
        raise Refused(f"Name a day after {change.day} whose close is still to come.")
    _check_day(change, day)


def postpone(change: IndexChange, day: date, note: str, now: datetime) -> IndexChange:
    change.day, change.note = day, note
    change.save()
    _tell(change, f"Postponed to {day}: {change}", note, now)
    return change


def withdraw(change: IndexChange, note: str, now: datetime) -> IndexChange:
    change.status, change.note = Status.WITHDRAWN, note
    change.save()
    clear_alert(alert_key(change), now=now)
    _tell(change, f"Withdrawn: {change}", note, now)
    return change


def alert_key(change: IndexChange) -> str:
    return f"index-change {change.pk}"


def check_usable(successor: str, now: datetime) -> None:
    """Without its curve, history and fixing, nobody who holds it could be valued or margined."""
    if ceasing := CESSATIONS.filter(index=successor).first():
        raise Refused(f"{successor} is not fixed from {ceasing.ceases_on}.")
    pricing = Pricing.at(now)
    pricing.scenarios_for(Group.INTEREST_RATE).discount_factors(pricing.market, successor, [1.0])
    pricing.market.overnight_rate(successor)


def _check_may_cease(index: str, today: date) -> None:
    if other := CESSATIONS.filter(index=index).first():
        raise Refused(f"The house has announced the end of {index} already: {other}.")
    if other := ANNOUNCED.filter(successor=index).first():
        raise Refused(f"{index} is about to take over from another index: {other}.")
    if index in _discounting(today).values():
        raise Refused(f"{index} discounts rate swaps. That must be switched before it can cease.")


def _discounting(day: date) -> dict[str, str]:
    return OIS_CURVES | switched_on(day)


def _check_notice(day: date, notice: int, clause: str, now: datetime) -> None:
    if day < (earliest := calendars().house.shift(day_of(now), notice)):
        raise Refused(
            f"Members are due {notice} business days' notice, so {earliest} is the first day ({clause})."
        )


def _check_day(change: IndexChange, day: date) -> None:
    if not calendar_of(change).is_open(day):
        raise Refused(f"{day} is not a business day{f' for {change.currency}' if change.is_switch else ''}.")
    if change.ceases_on and day > change.ceases_on:
        raise Refused(
            f"A conversion takes effect by {change.ceases_on}, when {change.index} ceases. "
            "If that is too soon, announce a successor index instead."
        )


def calendar_of(change: IndexChange) -> Calendar:
    """A switch needs a close that marks its currency."""
    return Segment(change.currency).calendar(calendars()) if change.is_switch else calendars().house


def _tell(change: IndexChange, subject: str, body: str, now: datetime) -> None:
    """Every member that may clear swaps or still has some that it concerns."""
    swaps = Q(products=Licence.Products.INTEREST_RATE) | Q(cross_currency_swaps=True)
    licensed = Licence.objects.from_day(day_of(now)).filter(swaps).values_list("member", flat=True)
    holding = candidates(change, now).values_list("pool__agreement__member", flat=True).order_by().distinct()
    for member_id in sorted({*licensed, *holding}):
        notify(member_id, subject, body, link=change.get_absolute_url(), now=now)
