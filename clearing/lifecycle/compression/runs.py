"""Opening a run, nominating swaps for it, taking them out again, and ending it (2.5.1)."""

from collections.abc import Collection
from datetime import date, datetime

from django.db import transaction as database
from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require, visible
from backoffice.audit import trail
from backoffice.notices.notifying import notify
from clearing.lifecycle import engine
from clearing.lifecycle.compression.kind import Compression
from clearing.lifecycle.holding import close, free, held_by, hold, lock, locked, release
from clearing.lifecycle.models import CompressionRun, Event
from clearing.lifecycle.swaps import acting_for, open_swaps, own_swaps
from clearing.lifecycle.telling import tell_party
from members.models import Licence, Member, TransactionAccount
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, spoken
from rulebook.trades import Product

RUNS = CompressionRun.objects.select_related("event")

Stage = CompressionRun.Stage


def eligible_members(day: date) -> QuerySet[Member]:
    licences = Licence.objects.on(day).filter(products=Licence.Products.INTEREST_RATE)
    return Member.objects.filter(pk__in=licences.values("member"), termination__isnull=True)


@database.atomic
def open_run(
    *, provider: str, nominate_by: datetime, accept_by: datetime, actor: User, now: datetime
) -> CompressionRun:
    """Only a four-eyes action calls this."""
    event = engine.propose(Compression, {}, expires_at=accept_by, actor=actor, now=now)
    run = CompressionRun.objects.create(event=event, provider=provider, nominate_by=nominate_by)
    body = (
        f"Nominate your own rate swaps for {provider} by {spoken(nominate_by)}. "
        f"Its proposal must be accepted by {spoken(accept_by)}."
    )
    for member in eligible_members(day_of(now)):
        notify(member.pk, f"{run} is open", body, link=run.get_absolute_url(), now=now)
    return run


@database.atomic
def nominate(
    run: CompressionRun,
    *,
    transactions: Collection[int] = (),
    account: str = "",
    has_signed: bool,
    actor: User,
    now: datetime,
) -> CompressionRun:
    """Lock some swaps for the run, or every rate swap in an account that no other event holds."""
    if not has_signed:
        raise Refused("Only a party to the provider's documentation can take part (2.5.1 (1) (a)).")
    if bool(transactions) == bool(account):
        raise Refused("Name either transactions or an account.")
    run = at_stage(run, [Stage.NOMINATING], now)
    member, swaps = own_swaps(transactions or _all_in(account, actor, now), actor, now)
    if member not in eligible_members(day_of(now)):
        raise Refused(f"{member} does not clear rate swaps (2.5.1 (1) (b)).")
    for swap in swaps:
        if swap.contract.product == Product.XCCY or not swap.account.pool.agreement.is_own:
            raise Refused(f"Transaction {swap.pk} is not a rate swap of the member's own (2.5 (1)).")
    new = {each.pk for each in swaps} - set(held_by(run.event).values_list("pk", flat=True))
    run.event.parties.get_or_create(member=member)
    hold(run.event, new)
    trail.record("compression.nominated", run, actor=actor, now=now, reason=f"{len(new):,} of {member}")
    return run


@database.atomic
def withdraw(
    run: CompressionRun, *, transactions: Collection[int], actor: User, now: datetime
) -> CompressionRun:
    """A member can until nominations close, and an operator until there is a proposal (2.5.1 (3))."""
    if by_house := actor.member_id is None:
        require(actor, Right.OPERATE)
    run = at_stage(run, [Stage.NOMINATING, Stage.LOCKED] if by_house else [Stage.NOMINATING], now)
    if not by_house:
        own_swaps(transactions, actor, now)
    owners = dict(held_by(run.event).filter(pk__in=transactions).values_list("pk", "pool__agreement__member"))
    if missing := set(transactions) - owners.keys():
        raise Refused(f"Transaction {min(missing)} is not nominated for {run}.")
    release(run.event, owners)
    trail.record("compression.withdrawn", run, actor=actor, now=now, reason=_listed(owners))
    for party in run.event.parties.filter(member__in=set(owners.values())) if by_house else ():
        own = [key for key, member_id in owners.items() if member_id == party.member_id]
        tell_party(party, f"The house has taken swaps out of {run}", _listed(own), now)
    return run


@database.atomic
def end(run: CompressionRun, *, note: str, actor: User, now: datetime) -> CompressionRun:
    """The house may, at any time before it takes effect (2.5.2 (3))."""
    require(actor, Right.OPERATE)
    close(locked(run.event), Event.Status.CANCELLED, f"The house ended it: {note}", actor=actor, now=now)
    return RUNS.get(pk=run.pk)


def at_stage(run: CompressionRun, stages: Collection[Stage], now: datetime) -> CompressionRun:
    """The run as it is under lock. Any member may be about to join, so all are locked."""
    lock(None)
    run = RUNS.get(pk=run.pk)
    check_stage(run, stages, now)
    return run


def check_stage(run: CompressionRun, stages: Collection[Stage], now: datetime) -> None:
    stage = run.stage(now)
    if stage in (Stage.EFFECTIVE, Stage.ENDED) or (run.event.expires_at and now >= run.event.expires_at):
        raise Refused(f"{run} is over.")
    if stage in stages:
        return
    if run.proposal_at:
        raise Refused(f"{run} has its proposal.")
    state = "are open until" if stage is Stage.NOMINATING else "closed at"
    raise Refused(f"Nominations for {run} {state} {spoken(run.nominate_by)}.")


def _all_in(code: str, actor: User, now: datetime) -> list[int]:
    account = visible(TransactionAccount.objects.filter(code=code.upper()), actor).first()
    if account is None:
        raise Refused(f"You have no account {code}.")
    acting_for(account.pool, actor)
    swaps = free(open_swaps(now)).filter(pool=account.pool_id, account=account)
    if found := list(swaps.exclude(contract__product=Product.XCCY).values_list("pk", flat=True)):
        return found
    raise Refused(f"{account} has no rate swap that is free to be nominated.")


def _listed(transactions: Collection[int]) -> str:
    return f"Transactions {', '.join(map(str, sorted(transactions)))}"
