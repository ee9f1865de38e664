"""Carrying awards out at their settlement time (6.3, 6.6 and 8)."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from fractions import Fraction

from django.db import transaction

from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert, raise_alert
from clearing.defaults.auctions import announcing
from clearing.defaults.bonds import dealing
from clearing.defaults.cases.book import UNITS
from clearing.defaults.cases.locking import lock_account
from clearing.defaults.measures import kinds, passing
from clearing.defaults.measures.ordering import Lot, Order
from clearing.defaults.models import Auction, Award
from members.models import Member
from rulebook.errors import HouseError
from rulebook.money import ZERO, Money

AWARDED = Auction.objects.filter(status=Auction.Status.AWARDED)


def settle_due(now: datetime) -> None:
    """One that cannot be settled holds up no other, and is tried again at each tick."""
    for auction in AWARDED.filter(settles_at__lte=now).select_related("case__member").order_by("pk"):
        key, link = f"auction:{auction.pk}", auction.get_absolute_url()
        try:
            with transaction.atomic():
                lock_account(auction.case.member)
                _settle(announcing.lock(auction), now)
                clear_alert(key, now=now)
        except HouseError as refusal:
            raise_alert(key, f"{auction} cannot be settled", detail=str(refusal), link=link, now=now)


def _settle(auction: Auction, now: datetime) -> None:
    if auction.status != Auction.Status.AWARDED:
        return
    # The units of a winner that has since been terminated stay in the portfolio.
    awards = Award.objects.filter(
        bid__participant__auction=auction, bid__participant__member__termination=None
    ).select_related("bid__participant__member")
    if auction.bond_id:
        for award in awards:
            dealing.sell_at_auction(auction, award, now)
    else:
        _pass_to_winners(auction, list(awards), now)
    auction.status = Auction.Status.SETTLED
    auction.save(update_fields=["status"])
    trail.record("auction.settled", auction, actor=None, now=now)


def _pass_to_winners(auction: Auction, awards: Sequence[Award], now: datetime) -> None:
    lot = Lot(auction.case, UNITS[auction.unit], now)
    offered = set(auction.transactions.values_list("pk", flat=True))
    won: defaultdict[Member, list[Award]] = defaultdict(list)
    for award in awards:
        won[award.bid.participant.member].append(award)
    shares = {
        passing.own_account(member): Fraction(sum(each.units for each in own), auction.units)
        for member, own in won.items()
    }
    prices = {
        member: Money(sum((each.amount for each in own), ZERO), auction.currency)
        for member, own in won.items()
    }
    plan = passing.passed([each for each in lot.held if each.pk in offered], shares, lot.prices)
    if plan.strands:
        Order(kinds.AuctionSale, lot, plan, prices, auction=auction).carry_out(None)
