"""Who may read what of an auction (6.5). Every page and endpoint gets bids and portfolios from here."""

from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right
from clearing.defaults.cases import book
from clearing.defaults.models import Auction, Bid, Participant
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

BIDS = Bid.objects.select_related("participant__member", "participant__auction", "invitee", "award")


class PortfolioLine(NamedTuple):
    portfolio: str
    transaction: int
    product: str
    day: date
    currency: str
    amount: Decimal | None
    side: str = ""
    terms: str = ""


def participant_of(user: User, auction: Auction) -> Participant | None:
    return auction.participants.filter(member=user.member_id).first() if user.member_id else None


def bids_seen_by(user: User, auction: Auction, now: datetime) -> QuerySet[Bid]:
    """A member reads its own. The house's staff read all, once the auction has expired."""
    bids = BIDS.filter(participant__auction=auction)
    if user.member_id:
        return bids.filter(participant__member=user.member_id)
    return bids if user.may(Right.READ_HOUSE) and not auction.is_sealed(now) else bids.none()


def may_download(user: User, auction: Auction, now: datetime) -> bool:
    """After the expiry only a winner keeps the portfolio. Once it has passed, it is in the winner's book."""
    if auction.status == Auction.Status.SETTLED and not auction.bond_id:
        return False
    if user.may(Right.READ_HOUSE):
        return True
    own = participant_of(user, auction)
    if own is None or own.duty == Participant.Duty.SUSPENDED:
        return False
    if auction.status == Auction.Status.ANNOUNCED:
        return now <= auction.expires_at
    return own.bids.filter(award__isnull=False).exists()


def portfolio(user: User, auction: Auction, now: datetime) -> list[PortfolioLine]:
    """All units together. In a two-way auction nothing tells the real one from its opposite."""
    if not may_download(user, auction, now):
        raise Refused(
            "The portfolio is open to participants until the expiry, and to winners until it passes to them."
        )
    settles_on = day_of(auction.settles_at)
    if auction.unit_nominal:
        nominal = auction.unit_nominal * auction.units
        return [PortfolioLine("A", 1, auction.unit, settles_on, auction.currency, nominal)]
    lines = book.lines(auction.transactions.all(), after=settles_on)
    return [
        PortfolioLine(side, *(line if side == auction.secret_side else line.opposite()))
        for side in ("AB" if auction.is_two_way else "A")
        for line in lines
    ]
