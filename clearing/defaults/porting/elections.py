"""Elections, and what follows from them for each client."""

from datetime import date, datetime
from enum import StrEnum
from typing import NamedTuple

from django.db import transaction

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.notices.notifying import notify
from clearing.defaults.cases import book
from clearing.defaults.cases.locking import lock_case
from clearing.defaults.models import Auction, Case, Election
from members.models import Licence, Member, StandardAgreement
from members.terminations import is_terminated
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, spoken

Choice, Status = Election.Choice, Election.Status

NOT_SEGREGATED = (StandardAgreement.Kind.OWN, StandardAgreement.Kind.OMNIBUS)


class Fate(StrEnum):
    UNDECIDED = "undecided"
    ASKING = "waiting for the replacement"
    MOVING = "to be moved"
    MOVED = "moved"
    CLOSED_OUT = "closed out"


class Client(NamedTuple):
    agreement: StandardAgreement
    election: Election | None
    fate: Fate


def clients(case: Case, now: datetime) -> list[Client]:
    """Each segregated client that has an open pool. Silence means close-out."""
    standing = case.elections.exclude(status=Status.DECLINED).select_related(
        "replacement", "porting__account"
    )
    elections = {each.agreement_id: each for each in standing}
    agreements = case.member.agreements.exclude(kind__in=NOT_SEGREGATED).filter(pools__closed_on=None)
    return [
        Client(each, elections.get(each.pk), _fate(case, elections.get(each.pk), now))
        for each in agreements.distinct().order_by("pk")
    ]


def _fate(case: Case, election: Election | None, now: datetime) -> Fate:
    if election is None:
        return Fate.UNDECIDED if now <= case.election_cut_off else Fate.CLOSED_OUT
    if election.status == Status.ASKED:
        return Fate.ASKING if now <= case.acceptance_cut_off else Fate.CLOSED_OUT
    if hasattr(election, "porting"):
        return Fate.MOVED
    lost_its_taker = election.replacement_id is not None and is_terminated(election.replacement_id)
    return Fate.CLOSED_OUT if election.choice == Choice.CLOSE_OUT or lost_its_taker else Fate.MOVING


def closed_out(case: Case, now: datetime) -> list[StandardAgreement]:
    """The agreements whose transactions and collateral the house may use. The member's own comes first."""
    kept = [client.agreement.pk for client in clients(case, now) if client.fate is not Fate.CLOSED_OUT]
    return sorted(case.member.agreements.exclude(pk__in=kept), key=lambda each: (not each.is_own, each.pk))


def check(election: Election, now: datetime) -> None:
    """A notice that came in time counts even if it is recorded later, unless the close-out has begun."""
    case, agreement = election.case, election.agreement
    name = agreement.client_name
    if not case.terminated_at.replace(second=0, microsecond=0) <= election.received_at <= now:
        raise Refused(f"The notice must have come since the termination at {spoken(case.terminated_at)}.")
    if election.received_at > case.election_cut_off:
        raise Refused(f"Elections closed at {spoken(case.election_cut_off)}, so {name} is closed out.")
    if case.elections.filter(agreement=agreement).exclude(status=Status.DECLINED).exists():
        raise Refused(f"{name} has elected already. Its choice holds for all its sub pools.")
    auctioned = case.auctions.exclude(status=Auction.Status.CANCELLED)
    if (
        case.items.filter(agreement=agreement).exists()
        or case.measures.filter(event__links__transaction__pool__agreement=agreement).exists()
        or case.sales.filter(delivery__pool__agreement=agreement).exists()
        or auctioned.filter(transactions__pool__agreement=agreement).exists()
    ):
        raise Refused(f"The close-out of {name} has begun.")
    if (election.choice == Choice.REPLACEMENT) != (election.replacement is not None):
        raise Refused("Name a replacement member for a move, and for no other choice.")
    if election.replacement:
        _check_replacement(election, election.replacement, now)


def _check_replacement(election: Election, member: Member, now: datetime) -> None:
    if now > election.case.acceptance_cut_off:
        raise Refused(f"A replacement had to accept by {spoken(election.case.acceptance_cut_off)}.")
    check_licence(election, member, day_of(now))


def check_licence(election: Election, member: Member, today: date) -> None:
    segregated = election.agreement.kind == StandardAgreement.Kind.INDIVIDUAL
    kind = Licence.Kind.GENERAL if segregated else Licence.Kind.FCM
    if not member.licences.on(today).filter(kind=kind).exists():
        raise Refused(f"{member} cannot take this client: it holds no licence of the kind “{kind.label}”.")
    for unit in book.counts(held := book.open_on(today, [election.agreement])):
        if member.pk not in book.licensed_for(unit, today, book.products(book.of_unit(held, unit))):
            raise Refused(f"The licence of {member} does not cover {unit.name}.")


def record(election: Election, now: datetime) -> Election:
    election.status = Status.ASKED if election.replacement else Status.FIRM
    election.save()
    if election.replacement:
        body = (
            f"{election.agreement.client_name} asks you to take over its transactions and collateral from "
            f"{election.case.member.name}. Accept or decline by {spoken(election.case.acceptance_cut_off)}."
        )
        subject = "A client has named you as its replacement member"
        notify(election.replacement.pk, subject, body, link=election.get_absolute_url(), now=now)
    return election


@transaction.atomic
def answer(election: Election, *, accept: bool, actor: User, now: datetime) -> Election:
    require(actor, Right.ACT_FOR_FIRM)
    lock_case(election.case.member)
    election.refresh_from_db()
    if election.replacement is None or election.replacement.pk != actor.member_id:
        raise Refused("Only the member that the client has named can answer.")
    if election.status != Status.ASKED:
        raise Refused("You have answered already.")
    if accept:
        _check_replacement(election, election.replacement, now)
    election.status, election.answered_at = Status.FIRM if accept else Status.DECLINED, now
    election.save()
    trail.record(f"election.{'accepted' if accept else 'declined'}", election, actor=actor, now=now)
    return election
