"""Hedging and trading the portfolio, and what follows where auctions have not covered it."""

from abc import abstractmethod
from datetime import datetime
from fractions import Fraction
from typing import Any

from backoffice.approvals.registry import Approval, Preview, register
from clearing.defaults import causes
from clearing.defaults.cases.actions import CaseAction
from clearing.defaults.cases.book import UNITS
from clearing.defaults.cases.locking import lock_account
from clearing.defaults.measures import allocating, cash_settling, forms, hedging, kinds, passing
from clearing.defaults.measures.ordering import Lot, Order
from clearing.defaults.models import Case
from clearing.lifecycle.wording import describe
from rulebook.errors import Refused
from rulebook.money import Money, payable
from rulebook.trades import Product


class MeasureAction(CaseAction):
    order: Order

    def lot(self, now: datetime) -> Lot:
        lot = Lot(lock_account(self.arguments["member"]), UNITS[self.arguments["unit"]], now)
        lot.check_free()
        return lot

    def price(self, currency: str) -> Money:
        if (price := self.arguments["price"]) != payable(price, currency):
            raise Refused(f"{currency} is paid in whole amounts.")
        return Money(price, currency)

    def apply(self, approval: Approval) -> Case:
        return self.order.carry_out(approval.approver).case


class Hedge(MeasureAction):
    @abstractmethod
    def ticket(self, buyer: str, seller: str) -> dict[str, Any]:
        """The fields of the trade."""

    def preview(self, now: datetime) -> Preview:
        case, member = lock_account(self.arguments["member"]), self.arguments["counterparty"]
        if self.arguments["allocate"] == (member is not None):
            raise Refused("Either name the counterparty, or have the hedge allocated.")
        parties = [hedging.PORTFOLIO, hedging.OTHER]
        ticket = self.ticket(*(parties if self.arguments["side"] == "buy" else reversed(parties)))
        position, product = hedging.position_from(ticket, case, now)
        lot = hedging.lot_for(position, case, now)
        self.order = (
            hedging.agreed(lot, position, product, member)
            if member
            else hedging.allocated(lot, position, product)
        )
        return self.order.preview(
            f"Hedge {lot.unit.name} of {case.member}",
            f"The portfolio's side: {describe(position)}.",
        )

    def given(self, *names: str) -> dict[str, Any]:
        return {name: self.arguments[name] for name in names if self.arguments[name] != ""}


@register
class HedgeWithForward(Hedge):
    name = "hedge-with-forward"
    title = "Hedge a defaulter's portfolio with an FX forward"
    form = forms.FxHedgeForm

    def ticket(self, buyer: str, seller: str) -> dict[str, Any]:
        return {"buyer": buyer, "seller": seller, **self.given("pair", "amount", "rate", "value_date")}


@register
class HedgeWithSwap(Hedge):
    name = "hedge-with-swap"
    title = "Hedge a defaulter's portfolio with a rate swap"
    form = forms.SwapHedgeForm

    def ticket(self, buyer: str, seller: str) -> dict[str, Any]:
        return {
            "product": (Product.IRS if self.arguments["tenor"] else Product.OIS).value,
            "payer": buyer,
            "receiver": seller,
            **self.given("currency", "notional", "fixed_rate_percent", "start_date", "end_date"),
            **self.given("index", "tenor", "fixed_day_count"),
        }


@register
class TradePortfolio(MeasureAction):
    name = "trade-portfolio"
    title = "Pass a defaulter's transactions on by an independent trade"
    form = forms.TradeForm

    def preview(self, now: datetime) -> Preview:
        lot, member, percent = self.lot(now), self.arguments["counterparty"], self.arguments["percent"]
        plan = passing.passed(lot.held, {passing.own_account(member): Fraction(percent) / 100}, lot.prices)
        if not plan.strands:
            raise Refused("This share is too small to be booked.")
        on_top = {member: self.price(lot.unit.currency)}
        self.order = Order(kinds.IndependentTrade, lot, plan, on_top, causes.INDEPENDENT_TRADE)
        taken = {each.contract.product: each.contract.terms for each in lot.held}
        hedging.check_taker(self.order, member, [(terms, Product(each)) for each, terms in taken.items()])
        return self.order.preview(
            f"Pass {percent.normalize():f} % of {lot.unit.name} from {lot.case.member} to {member}",
            "Against the committee's advice, a trade before an auction is allowed only if it will use no "
            "other member's contribution (Chapter I 7.5.3 (1)).",
        )


@register
class SettleInCash(MeasureAction):
    name = "settle-portfolio-in-cash"
    title = "Settle what is left of a portfolio in cash"
    form = forms.UnitForm

    def preview(self, now: datetime) -> Preview:
        lot = self.lot(now)
        allocating.check_auctioned(lot)
        self.order = cash_settling.order(lot)
        return self.order.preview(
            f"Settle {lot.unit.name} of {lot.case.member} in cash",
            "Opposite transactions end pro rata to open interest, without their members' consent.",
        )


@register
class AllocatePortfolio(MeasureAction):
    name = "allocate-portfolio"
    title = "Allocate what is left of a portfolio as additional transactions"
    form = forms.UnitForm

    def preview(self, now: datetime) -> Preview:
        lot = self.lot(now)
        self.order = Order(kinds.AdditionalTransactions, lot, allocating.additional_transactions(lot))
        return self.order.preview(
            f"Allocate {lot.unit.name} of {lot.case.member}",
            "Mandatory participants take it on pro rata to their average margin, without their consent.",
        )
