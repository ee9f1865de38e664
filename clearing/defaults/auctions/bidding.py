"""Taking bids (5), and their revocation (4.4). No price goes into a notice or the audit trail."""

from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.db.models import Sum

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from clearing.defaults.auctions import announcing, sealing
from clearing.defaults.models import Auction, Bid, Invitee, Participant
from members.terminations import is_terminated
from rulebook.defaults.bidding import spread
from rulebook.errors import Refused
from rulebook.frankfurt import spoken
from rulebook.money import AMOUNT_LIMIT, ZERO, Money, payable


@transaction.atomic
def place(
    auction: Auction,
    *,
    price: Decimal,
    price_b: Decimal | None = None,
    units: int = 1,
    invitee: str = "",
    actor: User,
    now: datetime,
) -> Bid:
    """`invitee` is the LEI of the customer for whom the member bids."""
    require(actor, Right.ACT_FOR_FIRM)
    auction = announcing.lock(auction)
    participant = sealing.participant_of(actor, auction)
    if participant is None or not may_bid(participant):
        raise Refused("Your firm may not bid in this auction.")
    if auction.status != Auction.Status.ANNOUNCED:
        raise Refused(f"This auction is {auction.stage(now)}.")
    if not auction.takes_bids(now):
        raise Refused(f"Bids are taken from {spoken(auction.commences_at)} to {spoken(auction.expires_at)}.")
    bid = Bid(
        participant=participant,
        invitee=_invitee(participant, invitee),
        units=units,
        price=price,
        revision=auction.revision,
        received_at=now,
    )
    if price_b is not None:
        bid.price_b = price_b
    if fault := fault_of(bid, auction):
        raise Refused(fault)
    if units > (left := units_left(participant, bid.invitee)):
        raise Refused(f"{bid.invitee or 'Your firm'} can bid for {left:,} more units. Bids are irrevocable.")
    bid.save()
    trail.record("bid.received", auction, actor=actor, now=now)
    announcing.tell(participant, f"Your bid in {auction} is received", f"It was made by {actor}.", now)
    return bid


def may_bid(participant: Participant) -> bool:
    return participant.duty != Participant.Duty.SUSPENDED and not is_terminated(participant.member_id)


def units_left(participant: Participant, invitee: Invitee | None) -> int:
    standing = participant.bids.filter(invitee=invitee, status=Bid.Status.STANDING)
    taken: int = standing.aggregate(units=Sum("units", default=0))["units"]
    return participant.auction.units - taken


def _invitee(participant: Participant, lei: str) -> Invitee | None:
    found = participant.invitees.filter(lei=lei, suspended=False).first()
    if lei and found is None:
        raise Refused("The house has not invited this customer to bid through your firm.")
    return found


def fault_of(bid: Bid, auction: Auction) -> str:
    """Why a bid is not valid on the terms as they now stand, or nothing."""
    if bid.units < 1 or max(abs(bid.price), abs(bid.price_b or ZERO)) * bid.units >= AMOUNT_LIMIT:
        return f"A bid is for one unit or more, and for less than {AMOUNT_LIMIT:,} in all."
    if any(each != payable(each, auction.currency) for each in (bid.price, bid.price_b or ZERO)):
        return f"{auction.currency} is paid in whole amounts."
    if auction.bond_id and bid.price <= 0:
        return "A bid for bonds is the amount that you pay for one unit, and must be positive."
    if auction.maximum_spread is None:
        return "" if bid.price_b is None else "This auction has one portfolio, and takes one price."
    if bid.price_b is None:
        return "This auction takes two prices: one for portfolio A, and one for its opposite, B."
    if (gap := spread(bid.price, bid.price_b)) > auction.maximum_spread:
        most = Money(auction.maximum_spread, auction.currency)
        return (
            f"The spread between the two prices is {Money(gap, auction.currency)}, and may be {most} at most."
        )
    return ""


def may_revoke(bid: Bid, now: datetime) -> bool:
    auction = bid.participant.auction
    in_time = auction.status == Auction.Status.ANNOUNCED and now <= auction.expires_at
    return in_time and bid.status == Bid.Status.STANDING and bid.revision < auction.prejudicial_revision


@transaction.atomic
def revoke(bid: Bid, *, actor: User, now: datetime) -> Bid:
    require(actor, Right.ACT_FOR_FIRM)
    auction = announcing.lock(bid.participant.auction)
    bid = sealing.BIDS.get(pk=bid.pk)
    if bid.participant.member_id != actor.member_id or not may_revoke(bid, now):
        raise Refused(
            "A bid can be revoked only before the expiry, and only if the house has since changed the terms "
            "to bidders' prejudice (Auction Rules 4.4)."
        )
    bid.status = Bid.Status.REVOKED
    bid.save(update_fields=["status"])
    trail.record("bid.revoked", auction, actor=actor, now=now)
    announcing.tell(bid.participant, f"Your bid in {auction} is revoked", f"It was revoked by {actor}.", now)
    return bid
