"""Bidders price the terms that they were shown, so the house leaves alone what is on offer."""

from collections.abc import Collection

from clearing.defaults.models import Auction
from clearing.lifecycle.holding import GUARDS
from rulebook.errors import Refused


def check_none_on_offer(transaction_ids: Collection[int]) -> None:
    if auction := Auction.objects.filter(status__in=Auction.LIVE, transactions__in=transaction_ids).first():
        raise Refused(f"Some of its transactions are on offer in {auction}.")


GUARDS.append(check_none_on_offer)
