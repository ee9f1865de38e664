"""What a member says about netting: its level for each account, its designations, and its notice."""

from collections.abc import Collection
from datetime import date, datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.rules.in_force import calendars, parameters_on
from clearing.lifecycle.models import Designation, NettingAgreement, NettingChoice, SuspensionAccount
from clearing.lifecycle.swaps import acting_for, own_swaps
from members.models import Member, StandardAgreement, TransactionAccount
from members.pools import lock_pools, own_pool
from rulebook.errors import Refused
from rulebook.events.netting import Level, Method
from rulebook.frankfurt import day_of, moment


def netting_day(now: datetime) -> date:
    """The day for which an instruction counts. After the cut-off that is the next business day."""
    today, house = day_of(now), calendars().house
    in_time = house.is_open(today) and now <= moment(today, parameters_on(today).novation_closes)
    return today if in_time else house.next(today)


def check_agreed(member: Member, day: date) -> None:
    if not NettingAgreement.objects.on(day).filter(member=member).exists():
        raise Refused(
            f"{member} has no netting agreement with the house on {day} (2.6 (1)). Ask for one first."
        )


@transaction.atomic
def choose(
    account: TransactionAccount, *, level: int, nightly: str = "", actor: User, now: datetime
) -> NettingChoice:
    member, day = acting_for(account.pool, actor), netting_day(now)
    lock_pools([member.pk])
    check_agreed(member, day)
    if account.closed_on:
        raise Refused(f"{account} is closed.")
    if (
        nightly
        and account.pool.agreement.kind == StandardAgreement.Kind.OMNIBUS
        and not account.client_identifier
    ):
        raise Refused(
            f"{account} may hold several clients' swaps, so they net only by designation (2.6.1 (4))."
        )
    if nightly not in (Method.BOTH, Method.NETTING) and SuspensionAccount.objects.filter(account=account):
        raise Refused(f"{account} is a suspension account, and is netted each night (2.7.3 (2) (c)).")
    values = {"level": Level(level).value, "nightly": nightly and Method(nightly).value}
    choice = NettingChoice.objects.supersede(day, {"account": account}, **values)
    trail.record("netting.chosen", account, actor=actor, now=now, after=values)
    return choice


@transaction.atomic
def designate(
    *, transactions: Collection[int], method: str = Method.BOTH, actor: User, now: datetime
) -> list[Designation]:
    """They net with the others in their account that are designated in the same way."""
    member, swaps = own_swaps(transactions, actor, now)
    lock_pools([member.pk])
    check_agreed(member, day := netting_day(now))
    if closed := Designation.objects.filter(transaction__in=swaps, day__lt=day).first():
        raise Refused(
            f"Transaction {closed.transaction_id} is designated. Designations for {closed.day} have closed."
        )
    after = {"transactions": sorted(transactions), "method": str(method), "day": str(day)}
    trail.record("netting.designated", member, actor=actor, now=now, after=after)
    return Designation.objects.bulk_create(
        [Designation(transaction=each, day=day, method=Method(method).value) for each in swaps],
        update_conflicts=True,
        unique_fields=["transaction"],
        update_fields=["day", "method"],
    )


@transaction.atomic
def withdraw(designation: Designation, *, actor: User, now: datetime) -> Designation:
    member = acting_for(designation.transaction.pool, actor)
    lock_pools([member.pk])
    if netting_day(now) > designation.day:
        raise Refused(f"Designations for {designation.day} have closed.")
    Designation.objects.filter(pk=designation.pk).delete()
    trail.record(
        "netting.withdrawn", member, actor=actor, now=now, before={"transaction": designation.transaction_id}
    )
    return designation


@transaction.atomic
def give_notice(agreement: NettingAgreement, *, actor: User, now: datetime) -> NettingAgreement:
    """Tonight's netting is the last (4.8)."""
    member, today = acting_for(own_pool(agreement.member_id), actor), day_of(now)
    lock_pools([member.pk])
    agreement.refresh_from_db()
    if agreement.valid_to:
        raise Refused(f"Notice has been given. The agreement runs {agreement.period}.")
    theirs = {"account__pool__agreement__member": member}
    if suspension := SuspensionAccount.objects.filter(account__closed_on=None, **theirs).first():
        raise Refused(f"{suspension} needs the agreement (2.7.3 (2) (c)). Close it first.")
    end = calendars().house.next(today)
    NettingAgreement.objects.filter(pk=agreement.pk).end(end)
    NettingChoice.objects.filter(**theirs).end(end)
    trail.record("netting.notice-given", member, actor=actor, now=now)
    agreement.refresh_from_db()
    return agreement
