"""Selling and buying a defaulter's bonds (7.5.3 (5) and (6))."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms

from backoffice.approvals.fields import AmountField
from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.rules.in_force import parameters_on
from clearing.defaults import causes
from clearing.defaults.auctions import announcing, participants
from clearing.defaults.auctions.actions.terms import announcement
from clearing.defaults.auctions.forms import TermsForm
from clearing.defaults.bonds import dealing
from clearing.defaults.cases.actions import CaseAction
from clearing.defaults.cases.locking import lock_account
from clearing.defaults.models import Auction, Bond, BondDeal
from members.fields import member_field
from members.models import Member
from members.terminations import is_terminated
from rulebook.defaults import bonds
from rulebook.defaults.groups import BONDS
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import CENT, Money, to_cents


def _bond_field(**narrowed: str) -> forms.Field:
    return forms.ModelChoiceField(
        Bond.objects.filter(case__waterfall=None, **narrowed).select_related("case__member")
    )


def _price_field(**options: Any) -> forms.Field:
    return forms.DecimalField(min_value=CENT, max_value=1000, decimal_places=bonds.PRICE_PLACES, **options)


_LAST_PRICE = {"label": "Last settlement price", "help_text": "Of the previous business day, in percent."}


class BondAction(CaseAction):
    def locked(self) -> Bond:
        lock_account(self.arguments["bond"].case.member)
        bond = Bond.objects.filter(pk=self.arguments["bond"].pk).first()
        if bond is None or not dealing.undealt(bond):
            raise Refused("Nothing is left of this position.")
        if live := bond.auctions.filter(status__in=Auction.LIVE).first():
            raise Refused(f"{live} is still {live.status}.")
        self.bond, self.left = bond, dealing.undealt(bond)
        return bond

    def maximum_price(self, now: datetime) -> Decimal:
        if (last := self.arguments["last_price"]) is None:
            raise Refused("Give the last settlement price, from which the maximum price follows.")
        return bonds.maximum_price(last, self.bond.price, self.bond.risk, parameters_on(day_of(now)))


def _cash(member: Member, money: Money, what: str) -> Change:
    return Change(f"{member}: {what}", "", f"{'Pays' if money.amount < 0 else 'Receives'} {abs(money)}")


class BondAuctionForm(TermsForm):
    bond = _bond_field(side=Bond.Side.BUYER)

    field_order = ["bond"]


@register
class AnnounceBondAuction(BondAction):
    name = "announce-bond-auction"
    title = "Announce a bond auction"
    form = BondAuctionForm

    def preview(self, now: datetime) -> Preview:
        bond, units = self.locked(), self.arguments["units"]
        if self.left % (units * CENT):
            raise Refused(f"A nominal of {self.left:,} does not divide into {units:,} equal units.")
        self.auction = Auction(
            case=bond.case,
            group=BONDS,
            unit=bond.isin,
            currency=bond.currency,
            unit_nominal=(nominal := to_cents(self.left / units)),
            unit_margin=bond.margin_of(nominal),
            **self.arguments,
        )
        self.drawn = participants.for_bonds(bond, units)
        return announcement(self.auction, self.drawn, f"a nominal of {self.left:,} in {bond.isin}", now)

    def apply(self, approval: Approval) -> Auction:
        self.auction.save()
        announcing.announce(self.auction, self.drawn, approval.now)
        return self.auction


class TradeForm(forms.Form):
    bond = _bond_field()
    member = member_field(label="With")
    nominal = AmountField(min_value=CENT)
    price = _price_field(help_text="In percent of the nominal, with accrued interest.")
    last_price = _price_field(required=False, **_LAST_PRICE)
    credit = forms.DecimalField(
        label="Credit for a buyer, in margins",
        required=False,
        min_value=bonds.PURCHASE_CREDITS[0],
        max_value=bonds.PURCHASE_CREDITS[1],
        decimal_places=4,
        help_text="From 0.01 to 0.1. The lowest applies if you leave it empty.",
    )


@register
class TradeBonds(BondAction):
    name = "trade-bonds"
    title = "Trade a defaulter's bonds independently"
    form = TradeForm

    def preview(self, now: datetime) -> Preview:
        bond = self.locked()
        member, nominal, price = (self.arguments[name] for name in ("member", "nominal", "price"))
        if is_terminated(member.pk):
            raise Refused(f"{member} is terminated.")
        if nominal > self.left:
            raise Refused(f"A nominal of {self.left:,} is left.")
        if not bond.is_for_sale and price > (most := self.maximum_price(now)):
            raise Refused(f"The house pays {most.normalize():f} at most. Beyond that, settle in cash.")
        amount = bonds.worth(nominal, price)
        self.deal = deal = BondDeal(
            bond=bond, way=BondDeal.Way.TRADE, member=member, nominal=nominal, amount=amount
        )
        if bond.is_for_sale:
            deal.credit = to_cents(
                (self.arguments["credit"] or bonds.PURCHASE_CREDITS[0]) * bond.margin_of(nominal)
            )
        return Preview(
            f"{'Sell' if bond.is_for_sale else 'Buy'} a nominal of {nominal:,} of {bond.isin} at {price}",
            (
                Change("Nominal left", f"{self.left:,}", f"{self.left - nominal:,}"),
                _cash(member, Money(-amount if bond.is_for_sale else amount, bond.currency), "this trade"),
                *(_cash(*each, "its contracts") for each in dealing.contracts_due_with(deal).items()),
            ),
            (f"{member} gets a credit of {Money(deal.credit, bond.currency)}.",) if deal.credit else (),
        )

    def apply(self, approval: Approval) -> Bond:
        dealing.make(self.deal, causes.BOND_TRADE, approval.now)
        return self.bond


class CashSettlementForm(forms.Form):
    bond = _bond_field(side=Bond.Side.SELLER)
    last_price = _price_field(**_LAST_PRICE)


@register
class SettleBondsInCash(BondAction):
    name = "settle-bonds-in-cash"
    title = "Settle undelivered bonds in cash"
    form = CashSettlementForm

    def preview(self, now: datetime) -> Preview:
        bond = self.locked()
        self.price = self.maximum_price(now)
        return Preview(
            f"Settle a nominal of {self.left:,} of {bond.isin} in cash at {self.price.normalize():f}",
            tuple(
                _cash(deal.member, net, f"{deal.nominal:,} undelivered, less its contracts")
                for deal, net in dealing.cash_settlements(bond, self.price)
            ),
        )

    def apply(self, approval: Approval) -> Bond:
        dealing.settle_in_cash(self.bond, self.price, approval.now)
        return self.bond
