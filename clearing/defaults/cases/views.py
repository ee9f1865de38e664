"""The list of cases, and the page that leads through one."""

from typing import Any

from django.db.models import Sum

from backoffice.access.roles import Right
from backoffice.approvals.models import Request
from backoffice.approvals.registry import ACTIONS
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, PanelView
from clearing.defaults.cases.actions import CaseAction
from clearing.defaults.cases.steps import next_task, steps
from clearing.defaults.close_out.views import waterfall_context
from clearing.defaults.models import Case, Waterfall
from clearing.defaults.porting.elections import clients
from clearing.defaults.tables import CaseTable

CASES = Case.objects.select_related("member__termination")


class Cases(ListPage):
    right = Right.READ_HOUSE
    queryset = CASES
    table_class = CaseTable
    title = "Defaults"
    lead = "Each case runs from a member's termination to its final account."
    empty_text = "No member has been terminated."
    buttons = [Button("What if two default?", "defaults:what-if", "flask-conical")]
    asks = ["terminate-member"]


class CasePage(DetailPage):
    right = Right.READ_HOUSE
    queryset = CASES
    template_name = "defaults/case.html"

    def context(self) -> dict[str, Any]:
        case, all_steps = self.record, steps(self.record, self.now)
        waterfall = Waterfall.objects.filter(case=case).first()
        ours = [name for name, action in ACTIONS.items() if issubclass(action, CaseAction)]
        return {
            "steps": all_steps,
            "next": next_task(all_steps),
            "pending": Request.objects.filter(status=Request.Status.PENDING, action__in=ours),
            "frozen": case.frozen.select_related("agreement__member"),
            "clients": clients(case, self.now),
            "auctions": [(auction, auction.stage(self.now)) for auction in case.auctions.all()],
            "measures": case.measures.select_related("event").prefetch_related("takers"),
            "balances": case.items.values("currency").annotate(total=Sum("amount")).order_by("currency"),
            "waterfall": waterfall,
            **(waterfall_context(waterfall.cascade) if waterfall else {}),
        }


class TodayPanel(PanelView):
    right = Right.READ_HOUSE
    template_name = "defaults/today.html"

    def context(self) -> dict[str, Any]:
        return {"cases": [(case, next_task(steps(case, self.now))) for case in CASES.filter(closed_at=None)]}
