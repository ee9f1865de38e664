"""Who is given a share of what no auction has covered, by three months' average margin (7.5.4.2)."""

from collections import defaultdict
from collections.abc import Callable, Collection
from decimal import Decimal
from fractions import Fraction

from clearing.defaults.auctions import participants
from clearing.defaults.cases import book
from clearing.defaults.measures.ordering import Lot
from clearing.defaults.measures.passing import ACCOUNTS, Shares, own_account, passed
from clearing.defaults.models import Auction, Case, Participant
from clearing.lifecycle.kinds import Plan
from clearing.trades.models import Transaction
from members.models import TransactionAccount
from rulebook.defaults.remainders import by_average_margin, product_type
from rulebook.errors import Refused
from rulebook.events.parts import notional_of
from rulebook.frankfurt import day_of

Margins = dict[TransactionAccount, Decimal]


def decided_auctions(case: Case, unit: str) -> list[Auction]:
    """The latest first."""
    return list(case.auctions.filter(unit=unit, status__in=[Auction.Status.FAILED, Auction.Status.SETTLED]))


def check_auctioned(lot: Lot) -> None:
    if not decided_auctions(lot.case, lot.unit.name):
        raise Refused(f"This is only for what an auction has not covered. Auction {lot.unit.name} first.")


def for_hedge(lot: Lot, notional: Decimal, product: str) -> Shares:
    """Into the first open account of each agreement from which margin arose ((1) (b) and (c))."""
    licensed = book.licensed_for(lot.unit, day_of(lot.now), [product])

    def margins_in(products: Collection[str]) -> Margins:
        found = {}
        business = participants.by_agreement(lot.case, lot.unit.group, lot.prices.pricing, products)
        for agreement, own in business.items():
            account = ACCOUNTS.filter(pool__agreement=agreement, closed_on=None).order_by("pk").first()
            if account and lot.unit in own and agreement.member_id in licensed:
                found[account] = own[lot.unit].margin
        return found

    return _shares(notional, margins_in, {each for products in _by_type(lot) for each in products})


def additional_transactions(lot: Lot) -> Plan:
    """Into the own accounts of the further auction's mandatory participants ((3) (b) and (c))."""
    auctions = decided_auctions(lot.case, lot.unit.name)
    if len(auctions) < 2:
        raise Refused(
            f"This is only for what a further auction has not covered. Auction {lot.unit.name} again."
        )
    licensed = book.licensed_for(lot.unit, day_of(lot.now), {each.contract.product for each in lot.held})
    obliged = auctions[0].participants.exclude(duty=Participant.Duty.INVITED).filter(member__in=licensed)
    members: Collection[int] = set(obliged.values_list("member", flat=True))

    def margins_in(products: Collection[str]) -> Margins:
        business = participants.activities(lot.case, lot.unit.group, lot.prices.pricing, products)
        return {
            own_account(member): own[lot.unit].margin
            for member, own in business.items()
            if member.pk in members and lot.unit in own
        }

    plans = []
    for products, held in _by_type(lot).items():
        notional = sum((notional_of(each.contract.terms).amount for each in held), Decimal())
        plans.append(passed(held, _shares(notional, margins_in, products), lot.prices))
    return Plan(
        [each for plan in plans for each in plan.strands], [each for plan in plans for each in plan.cash]
    )


def _by_type(lot: Lot) -> dict[frozenset[str], list[Transaction]]:
    found = defaultdict(list)
    for each in lot.held:
        found[product_type(each.contract.product)].append(each)
    return found


def _shares(
    notional: Decimal, margins_in: Callable[[Collection[str]], Margins], products: Collection[str]
) -> Shares:
    """If none of the takers had margin in these products, that of the whole currency decides."""
    if not any((margins := margins_in(products)).values()):
        margins = margins_in(())
    accounts, by_member = {each.code: each for each in margins}, defaultdict[str, dict[str, Decimal]](dict)
    for account, margin in margins.items():
        by_member[account.pool.member.code][account.code] = margin
    parts = by_average_margin(notional, by_member)
    return {accounts[code]: Fraction(part) / Fraction(notional) for (_, code), part in parts.items()}
