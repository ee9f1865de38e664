"""Who stands on which side of a trade record."""

from clearing.trades.models import Trade
from members.directory import Directory
from rulebook.contracts import buyer_of
from rulebook.trades import Booking, OtherTerms, Party, TradeRecord


def sides(record: TradeRecord) -> tuple[Party | None, Party | None]:
    """The buyer and the seller; of a product that is not cleared, its first parties."""
    parties: list[Party | None] = [*record.parties, None, None]
    first, second = parties[:2]
    if not isinstance(record.terms, OtherTerms) and first and first.name != buyer_of(record.terms):
        return second, first
    return first, second


def booking_of(party: Party, record: TradeRecord) -> Booking:
    return next((each for each in record.bookings if each.party == party.name), Booking(party.name))


def find_members(trade: Trade, record: TradeRecord, directory: Directory) -> None:
    """A client's side is its clearing member's."""
    trade.buyer, trade.seller = (
        directory.find(booking_of(party, record).clearing_member or party) if party else None
        for party in sides(record)
    )
