"""The default fund as a whole, and each member's part in it."""

from functools import cached_property
from typing import Any

from django.shortcuts import get_object_or_404

from backoffice.access.roles import Right
from backoffice.pages.views import DetailPage, Page, PanelView
from clearing.fund.holdings import fund_payments, holdings, sizing_on, worth_of
from clearing.fund.models import Contribution, Sizing
from clearing.fund.tables import ContributionTable, HoldingTable, SizingTable
from clearing.fund.watching import latest_stress
from clearing.market.snapshots import market_at
from clearing.payments.tables import PaymentTable
from clearing.risk.models import MemberStress
from members.models import Member
from rulebook.default_fund import FUND_CURRENCY
from rulebook.errors import MissingMarketData

SIZINGS = Sizing.objects.select_related("peak__scenario", "peak__test")
CONTRIBUTIONS = Contribution.objects.select_related("sizing", "member")
_RECENT = 12


class Overview(Page):
    right = Right.READ_HOUSE
    title = "Default fund"
    lead = (
        "Members' contributions, sized to what the two largest would lose beyond their margin under stress."
    )
    template_name = "fund/overview.html"
    asks = ("size-default-fund",)

    def context(self) -> dict[str, Any]:
        sizing = sizing_on(self.today)
        held = holdings(sizing, Member.objects.all())
        try:
            worth = worth_of(held, market_at(self.now).rates)
        except MissingMarketData:
            worth = None
        return {
            "currency": FUND_CURRENCY,
            "sizing": sizing,
            "next": Sizing.objects.filter(due_on__gt=self.today).first(),
            "worth": worth,
            "stress": latest_stress(),
            "holdings": HoldingTable(held),
            "sizings": SizingTable(list(SIZINGS.all()[:_RECENT])),
        }


class SizingPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = SIZINGS
    template_name = "fund/sizing.html"

    def context(self) -> dict[str, Any]:
        shares = CONTRIBUTIONS.filter(sizing=self.record).order_by("-share", "member__code")
        return {"currency": FUND_CURRENCY, "contributions": ContributionTable(shares, exclude=("due_on",))}


class MemberPanel(PanelView):
    right = Right.READ
    queryset = Member.objects.all()
    lookup_field = "code"
    title = "Default fund"
    template_name = "fund/panel.html"

    def context(self) -> dict[str, Any]:
        own = CONTRIBUTIONS.filter(member=self.record)
        return {
            "holdings": holdings(sizing_on(self.today), Member.objects.filter(pk=self.record.pk)),
            "next": own.filter(sizing__due_on__gt=self.today).first(),
        }


class MemberPage(MemberPanel):
    """Without a code in its address, it is about the user's own firm."""

    template_name = "fund/member.html"

    @cached_property
    def record(self) -> Any:
        return get_object_or_404(self.records(), code=self.kwargs.get("code") or str(self.user.member))

    def get_title(self) -> str:
        return f"{self.record} in the default fund"

    def context(self) -> dict[str, Any]:
        stress = MemberStress.objects.filter(member=self.record).select_related("test", "scenario")
        contributions = CONTRIBUTIONS.filter(member=self.record)[:_RECENT]
        return super().context() | {
            "currency": FUND_CURRENCY,
            "stress": stress.order_by("-test__day").first(),
            "contributions": ContributionTable(list(contributions), exclude=("member",)),
            "payments": PaymentTable(
                list(fund_payments().filter(member=self.record)[:_RECENT]), exclude=("member",)
            ),
        }
