"""Giving participants the specific terms, and telling them of changes (4.1 to 4.3)."""

from collections.abc import Sequence
from datetime import datetime

from backoffice.notices.notifying import notify
from clearing.defaults.models import Auction, Participant
from rulebook.errors import Refused
from rulebook.frankfurt import spoken
from rulebook.money import Money

Duty = Participant.Duty


def lock(auction: Auction) -> Auction:
    """Bids take this lock too, so each is received wholly before a change or wholly after it."""
    return Auction.objects.select_for_update(no_key=True).get(pk=auction.pk)


def check_times(auction: Auction, now: datetime) -> None:
    if auction.expires_at <= now:
        raise Refused(f"The expiration time must be later than {spoken(now)}.")
    if not auction.commences_at < auction.expires_at < auction.accepts_at <= auction.settles_at:
        raise Refused("Commencement, expiration, acceptance and settlement must follow in this order.")


def terms(auction: Auction) -> dict[str, str]:
    """What a notice states, and an amendment is compared by."""
    stated = {"Format": auction.format, "Units": f"{auction.units:,}", "Auction currency": auction.currency}
    if auction.unit_nominal:
        stated["Nominal of a unit"] = str(Money(auction.unit_nominal, auction.currency))
    if auction.maximum_spread is not None:
        stated["Maximum spread"] = str(Money(auction.maximum_spread, auction.currency))
    for label, name in zip(
        ("Commencement", "Expiration", "Acceptance", "Settlement"), Auction.TIMES, strict=True
    ):
        stated[label] = spoken(getattr(auction, name))
    return stated | ({"Further terms": auction.further_terms} if auction.further_terms else {})


def duty_of(participant: Participant) -> str:
    match participant.duty:
        case Duty.MANDATORY:
            return (
                f"You must bid for at least {participant.minimum:,} of {participant.auction.units:,} units."
            )
        case Duty.RELEASED:
            return "You are released from the duty to bid, and may bid."
        case Duty.INVITED:
            return "You are invited to bid."
    return "You are suspended from this auction, and your bids do not count."


def announce(auction: Auction, participants: Sequence[Participant], now: datetime) -> None:
    for participant in participants:
        participant.auction = auction
    for participant in Participant.objects.bulk_create(participants):
        send_terms(participant, f"{auction} is announced", now)


def send_terms(participant: Participant, subject: str, now: datetime, lead: str = "") -> None:
    stated = (f"{label}: {value}" for label, value in terms(participant.auction).items())
    lines = [lead, duty_of(participant), *stated, "These terms and the portfolio are confidential."]
    tell(participant, subject, "\n".join(filter(None, lines)), now)


def tell(participant: Participant, subject: str, body: str, now: datetime) -> None:
    notify(participant.member_id, subject, body, link=participant.auction.get_absolute_url(), now=now)
