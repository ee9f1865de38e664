"""Panels on what members pay, and on how near they are to their limits."""

from datetime import date, datetime
from typing import Any

from backoffice.access.roles import Right
from backoffice.approvals.models import Request
from backoffice.approvals.registry import ACTIONS
from backoffice.pages.views import PanelView
from backoffice.rules.in_force import calendars
from clearing.margin.pricing import Pricing
from clearing.margin.windows import clearing_members
from clearing.market.models import Snapshot
from clearing.market.snapshots import market_of, snapshot_at
from members.models import Member
from rulebook.currencies import LIMITED_CURRENCIES
from rulebook.errors import MissingMarketData
from rulebook.maximum_amounts import Projection
from rulebook.money import Money
from settlement.charts import payments_chart
from settlement.dues import dues
from settlement.headroom import Forecast, headrooms
from settlement.tables import ProjectionTable

MAXIMUM_AMOUNT_ACTION = "change-maximum-amount"
_CHARTED_DAYS = 12


def projected_payments(member: Member, now: datetime) -> tuple[Snapshot, dict[str, list[Projection]]]:
    snapshot = snapshot_at(now)
    forecast = Forecast([member.pk], date.max, market_of(snapshot), calendars())
    return snapshot, {
        each: forecast.coming(member.pk, each, at_least=_CHARTED_DAYS) for each in LIMITED_CURRENCIES
    }


class PricedPanel(PanelView):
    """Says which market data is missing, and then shows no figure at all."""

    right = Right.READ

    def figures(self) -> dict[str, Any]:
        raise NotImplementedError

    def context(self) -> dict[str, Any]:
        try:
            return self.figures()
        except MissingMarketData as missing:
            return {"missing": missing}


class Usage(PricedPanel):
    right = Right.READ_HOUSE
    title = "Use of margin and maximum amounts"
    template_name = "settlement/usage.html"

    def figures(self) -> dict[str, Any]:
        if not (members := clearing_members(self.today)):
            return {}
        pricing = Pricing.at(self.now)
        return {"headrooms": headrooms(members, pricing), "snapshot": pricing.snapshot}


class MemberPanel(PanelView):
    right = Right.READ
    queryset = Member.objects.all()
    lookup_field = "code"


class Dues(MemberPanel):
    title = "To pay"
    template_name = "settlement/dues.html"

    def context(self) -> dict[str, Any]:
        return {"payments": dues(self.record, self.today)}


class MemberHeadroom(MemberPanel, PricedPanel):
    title = "Headroom"
    template_name = "settlement/headroom.html"

    def figures(self) -> dict[str, Any]:
        pricing = Pricing.at(self.now)
        [headroom] = headrooms([self.record], pricing)
        return {"covers": headroom.covers, "projections": headroom.projections, "snapshot": pricing.snapshot}


class Projected(MemberPanel, PricedPanel):
    title = "Projected payments against the maximum"
    template_name = "settlement/projected.html"

    def figures(self) -> dict[str, Any]:
        snapshot, coming = projected_payments(self.record, self.now)
        over = sorted(
            (each for days in coming.values() for each in days if each.excess), key=lambda each: each.day
        )
        return {
            "snapshot": snapshot,
            "charts": {currency: payments_chart(days[:_CHARTED_DAYS]) for currency, days in coming.items()},
            "over": over and ProjectionTable(over, member=self.record),
        }


class DaysOver(PricedPanel):
    """On the page of a request to change a maximum amount."""

    title = "Days on which the member would be over"
    queryset = Request.objects.filter(action=MAXIMUM_AMOUNT_ACTION).select_related("member")
    template_name = "settlement/days_over.html"

    def figures(self) -> dict[str, Any]:
        if self.record.status != Request.Status.PENDING:
            return {}
        form = ACTIONS[self.record.action].form_for(self.record.maker, self.record.arguments)
        if not form.is_valid():
            return {}
        asked, snapshot = form.cleaned_data, snapshot_at(self.now)
        member, maximum = asked["member"], Money(asked["amount"], asked["currency"])
        forecast = Forecast([member.pk], date.max, market_of(snapshot), calendars())
        coming = forecast.coming(member.pk, maximum.currency, maximum=maximum)
        over = [each for each in coming if each.excess and each.day >= asked["valid_from"]]
        return {"snapshot": snapshot, "over": ProjectionTable(over)}
