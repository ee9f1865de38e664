"""Rate swaps' daily cash."""

from typing import Any

from django.db.models import QuerySet

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from clearing.ledger.balances import entries_of
from clearing.margin.daily_cash import PARTS
from clearing.margin.filters import DailyCashFilters
from clearing.margin.models import DailyCash, PoolVariation
from clearing.margin.tables import DailyCashTable, FlowTable
from clearing.trades.models import CashFlow
from rulebook.money import Money

DAILY_CASH = DailyCash.objects.select_related("pool", "payment__member", "payment__house_account")


class DailyCashList(ListPage):
    right = Right.READ
    title = "Swap cash"
    lead = "What each close instructs under rate swaps, outside CLS. Positive where the member receives."
    queryset = DAILY_CASH
    table_class = DailyCashTable
    filterset_class = DailyCashFilters
    empty_text = "No day with open rate swaps has closed yet."


class DailyCashPage(ListPage):
    right = Right.READ
    queryset = DAILY_CASH
    table_class = FlowTable
    template_name = "margin/cash.html"
    empty_text = "No coupon or fee is due on that day."

    def rows(self) -> QuerySet[CashFlow]:
        cash = self.record
        flows = CashFlow.objects.filter(
            transaction__pool=cash.pool_id, transaction__pair="", currency=cash.currency, day=cash.settles_on
        )
        return flows.select_related("transaction__trade", "transaction__account").defer(
            "transaction__trade__record"
        )

    def context(self) -> dict[str, Any]:
        cash = self.record
        marked = {"valuation__day": cash.day, "valuation__pair": "", "valuation__currency": cash.currency}
        return {
            "parts": [
                (part, cause, Money(getattr(cash, part), cash.currency)) for part, cause in PARTS.items()
            ],
            "variation": PoolVariation.objects.filter(pool=cash.pool_id, **marked).first(),
            "entries": entries_of(cash).order_by("pk"),
        }
