"""Who is given a share of what no auction has covered, by three months' average margin (7.5.4.2)."""

from collections import defaultdict
from collections.abc import Collection
from decimal import Decimal
from fractions import Fraction

from clearing.defaults.auctions import participants
from clearing.defaults.cases import book
from clearing.defaults.measures.ordering import Lot
from clearing.defaults.measures.passing import ACCOUNTS, Shares, own_account
from clearing.defaults.models import Auction, Case, Participant
from members.models import TransactionAccount
from rulebook.defaults.remainders import by_average_margin
from rulebook.errors import Refused
from rulebook.events.parts import notional_of
from rulebook.frankfurt import day_of


def decided_auctions(case: Case, unit: str) -> list[Auction]:
    """The latest first."""
    return list(case.auctions.filter(unit=unit, status__in=[Auction.Status.FAILED, Auction.Status.SETTLED]))


def check_auctioned(lot: Lot) -> None:
    if not decided_auctions(lot.case, lot.unit.name):
        raise Refused(f"This is only for what an auction has not covered. Auction {lot.unit.name} first.")


def for_hedge(lot: Lot, notional: Decimal, product: str) -> Shares:
    """Into the first open account of each agreement from which margin arose ((1) (b) and (c))."""
    licensed = book.licensed_for(lot.unit, day_of(lot.now), [product])
    margins = {}
    for agreement, own in participants.by_agreement(lot.case, lot.unit.group, lot.prices.pricing).items():
        account = ACCOUNTS.filter(pool__agreement=agreement, closed_on=None).order_by("pk").first()
        if account and lot.unit in own and agreement.member_id in licensed:
            margins[account] = own[lot.unit].margin
    return _shares(notional, margins)


def for_additional_transactions(lot: Lot) -> Shares:
    """Into the own accounts of the further auction's mandatory participants ((3) (b) and (c))."""
    auctions = decided_auctions(lot.case, lot.unit.name)
    if len(auctions) < 2:
        raise Refused(
            f"This is only for what a further auction has not covered. Auction {lot.unit.name} again."
        )
    licensed = book.licensed_for(lot.unit, day_of(lot.now), {each.contract.product for each in lot.held})
    obliged = auctions[0].participants.exclude(duty=Participant.Duty.INVITED).filter(member__in=licensed)
    members: Collection[int] = set(obliged.values_list("member", flat=True))
    margins = {
        own_account(member): own[lot.unit].margin
        for member, own in participants.activities(lot.case, lot.unit.group, lot.prices.pricing).items()
        if member.pk in members and lot.unit in own
    }
    return _shares(sum((notional_of(each.contract.terms).amount for each in lot.held), Decimal()), margins)


def _shares(notional: Decimal, margins: dict[TransactionAccount, Decimal]) -> Shares:
    accounts, by_member = {each.code: each for each in margins}, defaultdict[str, dict[str, Decimal]](dict)
    for account, margin in margins.items():
        by_member[account.pool.member.code][account.code] = margin
    parts = by_average_margin(notional, by_member)
    return {accounts[code]: Fraction(part) / Fraction(notional) for (_, code), part in parts.items()}
