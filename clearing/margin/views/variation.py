"""Variation margin and price alignment interest, by pool and by transaction."""

from typing import Any

from django.db.models import QuerySet, Sum

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.views import PanelView
from clearing.ledger.balances import entries_of
from clearing.margin.filters import VariationFilters
from clearing.margin.models import Mark, PoolVariation
from clearing.margin.tables import MarkTable, VariationTable
from clearing.trades.models import Trade, Transaction
from clearing.trades.views import TRADES

VARIATIONS = PoolVariation.objects.select_related("pool", "valuation__snapshot").defer(
    "valuation__snapshot__quotes"
)
MARKS = Mark.objects.select_related("valuation", "transaction__trade", "transaction__account").defer(
    "transaction__trade__record"
)

_SIGNS = "Amounts are positive where the member gains."
_LATEST_MARKS = 10


class Variations(ListPage):
    right = Right.READ
    title = "Variation margin"
    lead = f"Each day's close, by pool and by pair or rate currency. {_SIGNS}"
    queryset = VARIATIONS
    table_class = VariationTable
    filterset_class = VariationFilters
    empty_text = "No day with open trades has closed yet."


class VariationPage(ListPage):
    right = Right.READ
    queryset = VARIATIONS
    table_class = MarkTable
    template_name = "margin/variation.html"

    def get_title(self) -> str:
        return f"Variation margin of {self.record}"

    def rows(self) -> QuerySet[Mark]:
        return MARKS.filter(valuation=self.record.valuation_id, transaction__pool=self.record.pool_id)

    def context(self) -> dict[str, Any]:
        return {"entries": entries_of(self.record).order_by("pk")}


class TradeMarks(ListPage):
    right = Right.READ
    lead = _SIGNS
    queryset = TRADES
    table_class = MarkTable
    empty_text = "It is first marked at the end of the day."

    def get_title(self) -> str:
        return f"Daily marks of trade {self.record}"

    def rows(self) -> QuerySet[Mark]:
        return _marks_of(self.record, self.user)


class TradeMarksPanel(PanelView):
    right = Right.READ
    title = "Daily marks"
    queryset = TRADES
    template_name = "margin/trade_marks.html"

    def context(self) -> dict[str, Any]:
        marks = _marks_of(self.record, self.user)
        by_account = marks.values(
            "transaction", "transaction__account__code", "valuation__currency"
        ).order_by("transaction__account__code")
        return {
            "marks": MarkTable(list(marks[:_LATEST_MARKS]), exclude=("trade",)),
            "totals": [
                total | {"held": Transaction(pk=total["transaction"])}
                for total in by_account.annotate(variation=Sum("variation_margin"), interest=Sum("interest"))
            ],
        }


def _marks_of(trade: Trade, user: User) -> QuerySet[Mark]:
    return visible(MARKS, user).filter(transaction__trade=trade).order_by("-valuation__day", "transaction")
