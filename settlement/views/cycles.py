"""CLS cycles."""

from typing import Any

from django.db.models import Count, Q, QuerySet

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage, Page, PanelView
from clearing.payments.tables import PaymentTable
from clearing.trades.models import CashFlow
from clearing.trades.views import TRADES
from settlement.filters import CycleFilters
from settlement.models import Cycle, Failure
from settlement.sheets import FINISHED, Sheet, visible_cycles
from settlement.tables import CycleTable


class CyclePages(Page):
    right = Right.READ
    queryset = Cycle.objects.all()

    def records(self) -> QuerySet[Cycle]:
        return visible_cycles(self.user)


class Cycles(CyclePages, ListPage):
    title = "CLS cycles"
    lead = "One a day: each member pays or receives one net amount in each currency."
    table_class = CycleTable
    filterset_class = CycleFilters
    empty_text = "No cycle has been issued yet."

    def rows(self) -> QuerySet[Cycle]:
        known = Q(failures__in=visible(Failure.objects.late(), self.user))
        return self.records().annotate(failed=Count("failures", filter=known)).order_by("-day")


class CyclePage(CyclePages, DetailPage):
    template_name = "settlement/cycle.html"

    def context(self) -> dict[str, Any]:
        sheet = Sheet(self.record, self.user)
        own = [payment for payment in sheet.payments if payment.member_id is None]
        return {"sheet": sheet, "transfers": own and PaymentTable(own, exclude=("member", "deadline"))}


class PayIns(PanelView):
    """Every cycle that is not finished, or else the latest."""

    right = Right.READ_HOUSE
    template_name = "settlement/pay_ins.html"

    def context(self) -> dict[str, Any]:
        cycles = Cycle.objects.exclude(status__in=FINISHED).order_by("day") or Cycle.objects.all()[:1]
        return {"sheets": [Sheet(cycle, self.user) for cycle in cycles]}


class TradeSettlement(PanelView):
    right = Right.READ
    title = "Settlement"
    queryset = TRADES
    template_name = "settlement/trade.html"

    def context(self) -> dict[str, Any]:
        flows = visible(CashFlow.objects.filter(transaction__trade=self.record), self.user)
        days = sorted(set(flows.values_list("day", flat=True)))
        cycles = {cycle.day: cycle for cycle in visible_cycles(self.user).filter(day__in=days)}
        return {"days": [(day, cycles.get(day)) for day in days]}
