"""Carrying awards out at their settlement time (6.3, 6.6 and 8)."""

from datetime import datetime

from django.db import transaction

from backoffice.audit import trail
from clearing.defaults.auctions import announcing
from clearing.defaults.bonds import dealing
from clearing.defaults.cases.locking import lock_account
from clearing.defaults.models import Auction, Award


def settle_due(now: datetime) -> None:
    """Only bonds: an auction of transactions stays awarded until those have passed to its winners."""
    due = Auction.objects.filter(status=Auction.Status.AWARDED, settles_at__lte=now, bond__isnull=False)
    for auction in due.select_related("case__member").order_by("pk"):
        with transaction.atomic():
            lock_account(auction.case.member)
            _settle(announcing.lock(auction), now)


def _settle(auction: Auction, now: datetime) -> None:
    if auction.status != Auction.Status.AWARDED:
        return
    for award in Award.objects.filter(bid__participant__auction=auction):
        dealing.sell_at_auction(auction, award, now)
    auction.status = Auction.Status.SETTLED
    auction.save(update_fields=["status"])
    trail.record("auction.settled", auction, actor=None, now=now)
