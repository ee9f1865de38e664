"""Pools with their cover as it is now, and announcing a deposit."""

from typing import Any

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import AmountField
from backoffice.pages.views import DetailPage, FormPage, Page
from clearing.margin import collateral
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.margin.tables import AssessmentTable
from clearing.margin.views.calls import ASSESSMENTS, RECENT
from clearing.payments.models import Payment
from clearing.payments.tables import PaymentTable
from clearing.payments.views.payments import PAYMENTS
from members.pools import all_pools
from rulebook.errors import MissingMarketData
from rulebook.money import CENT, Money

MAY_DEPOSIT = (Right.OPERATE, Right.ACT_FOR_FIRM)


class Pools(Page):
    right = Right.READ
    title = "Margin pools"
    lead = "Each pool's requirement against its collateral, on the latest market data."
    queryset = all_pools()
    template_name = "margin/pools.html"
    asks = ("set-supplementary-margin",)

    def context(self) -> dict[str, Any]:
        try:
            pools = list(self.records())
            book = MarginBook(pools, Pricing.at(self.now))
            return {"covers": [(pool, book.cover(pool)) for pool in pools], "snapshot": book.pricing.snapshot}
        except MissingMarketData as missing:
            return {"missing": missing}


class PoolPage(DetailPage):
    right = Right.READ
    queryset = all_pools()
    lookup_field = "code"
    template_name = "margin/pool.html"

    def get_title(self) -> str:
        return f"Margin pool {self.record}"

    def context(self) -> dict[str, Any]:
        payments = PAYMENTS.filter(contra_account__pool=self.record)
        booked = {
            "cash": collateral.cash_held([self.record.pk])[self.record.pk],
            "payments": PaymentTable(list(payments[:RECENT]), exclude=("member",)),
            "assessments": AssessmentTable(
                list(ASSESSMENTS.filter(pool=self.record)[:RECENT]), exclude=("pool",)
            ),
        }
        try:
            pricing = Pricing.at(self.now)
            return booked | {
                "cover": MarginBook([self.record], pricing).cover(self.record),
                "pricing": pricing,
            }
        except MissingMarketData as missing:
            return booked | {"missing": missing}


class DepositForm(forms.Form):
    amount = AmountField(min_value=CENT)

    def __init__(self, *arguments: Any, currency: str, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["amount"].label = f"Amount in {currency}"


class Deposit(FormPage):
    right = MAY_DEPOSIT
    lead = "You get the account and the reference to pay to. The cash counts once the bank has confirmed it."
    queryset = all_pools()
    lookup_field = "code"
    form_class = DepositForm
    submit_label = "Announce the deposit"
    done_message = "The deposit is announced. Pay it as shown below."

    def get_title(self) -> str:
        return f"Deposit cash in {self.record}"

    def form_options(self) -> dict[str, Any]:
        return {"currency": self.record.member.clearing_currency}

    def perform(self, data: dict[str, Any]) -> Payment:
        money = Money(data["amount"], self.record.member.clearing_currency)
        return collateral.announce_deposit(self.record, money, actor=self.user, now=self.now)
