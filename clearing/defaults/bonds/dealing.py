"""The cash of bond auctions, trades and cash settlements. The bonds themselves are delivered elsewhere."""

from datetime import datetime
from decimal import Decimal

from django.db.models import Sum

from clearing.defaults import causes
from clearing.defaults.close_out import account
from clearing.defaults.models import Auction, Award, Bond, BondDeal
from clearing.ledger.causes import Cause
from members.models import Member
from rulebook.defaults.bonds import worth
from rulebook.defaults.groups import BONDS
from rulebook.money import ZERO, Money
from rulebook.shares import pro_rata

Way = BondDeal.Way


def undealt(bond: Bond) -> Decimal:
    """The nominal that the house has yet to sell or to buy."""
    dealt: Decimal = bond.deals.aggregate(total=Sum("nominal", default=ZERO))["total"]
    return bond.nominal - dealt


def is_unperformed(bond: Bond) -> bool:
    """The cash of the counterparties' contracts has yet to move."""
    return undealt(bond) == bond.nominal if bond.is_for_sale else bool(undealt(bond))


def sell_at_auction(auction: Auction, award: Award, now: datetime) -> None:
    assert auction.bond
    assert auction.unit_nominal
    member, nominal = award.bid.participant.member, auction.unit_nominal * award.units
    deal = BondDeal(bond=auction.bond, way=Way.AUCTION, member=member, nominal=nominal, amount=award.amount)
    make(deal, causes.AUCTION_PRICE, now)


def contracts_due_with(deal: BondDeal) -> dict[Member, Money]:
    """What the defaulter's counterparties receive, or pay, with this unsaved deal.

    The house takes all the bonds from them before its first sale, and delivers after its last purchase.
    """
    bond, left = deal.bond, undealt(deal.bond)
    if left != (bond.nominal if bond.is_for_sale else deal.nominal):
        return {}
    sign = 1 if bond.is_for_sale else -1
    contracts = bond.contracts.select_related("member")
    return {each.member: Money(sign * each.amount, bond.currency) for each in contracts}


def make(deal: BondDeal, why: Cause, now: datetime) -> None:
    bond = deal.bond
    for member, money in contracts_due_with(deal).items():
        _settle(
            bond, causes.BOND_CONTRACT, member, money, f"Your transactions in {bond.isin} are performed.", now
        )
    deal.made_at = now
    deal.save()
    verb, amount = ("buy", -deal.amount) if bond.is_for_sale else ("sell", deal.amount)
    explanation = f"You {verb} a nominal of {deal.nominal:,} of {bond.isin}."
    _settle(bond, why, deal.member, Money(amount, bond.currency), explanation, now)


def cash_settlements(bond: Bond, price: Decimal) -> list[tuple[BondDeal, Money]]:
    """Unsaved: each counterparty's share of what is not delivered, and what it receives after set-off."""
    contracts = {each.member.code: each for each in bond.contracts.select_related("member")}
    shares = pro_rata(undealt(bond), {code: each.nominal for code, each in contracts.items()})
    settlements = []
    for code, contract in sorted(contracts.items()):
        nominal = shares.get(code, ZERO)
        deal = BondDeal(
            bond=bond, way=Way.CASH, member=contract.member, nominal=nominal, amount=worth(nominal, price)
        )
        settlements.append((deal, Money(deal.amount - contract.amount, bond.currency)))
    return settlements


def settle_in_cash(bond: Bond, price: Decimal, now: datetime) -> None:
    for deal, net in cash_settlements(bond, price):
        deal.made_at = now
        deal.save()
        explanation = (
            f"A nominal of {deal.nominal:,} of {bond.isin} is not delivered, and is settled in cash at "
            f"{price.normalize():f}: {Money(deal.amount, bond.currency)}. The price that you owe is set off."
        )
        _settle(bond, causes.BOND_CASH, deal.member, net, explanation, now)


def _settle(bond: Bond, why: Cause, member: Member, money: Money, explanation: str, now: datetime) -> None:
    own = account.own_agreement(bond.case)
    account.settle_with(
        member, bond.case, why, money, agreement=own, group=BONDS, explanation=explanation, now=now
    )
