"""Transactions one by one: the open swaps, and each one's page."""

from typing import Any

from django.db.models import QuerySet

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage
from clearing.lifecycle.filters import SwapFilters
from clearing.lifecycle.holding import TRANSACTIONS
from clearing.lifecycle.swaps import SWAP_PRODUCTS, open_swaps
from clearing.lifecycle.tables import SwapTable
from clearing.lifecycle.wording import describe
from clearing.novation.positions import Position
from clearing.trades.models import Transaction
from clearing.trades.views import SWAP_SLOT

# A panel's URL takes the transaction's id.
TRANSACTION_SLOT = "transaction"
_MARKS_SHOWN = 10


class Swaps(ListPage):
    right = Right.READ
    title = "Open swaps"
    lead = "Every swap that is open with the house, whether a trade or an event started it."
    queryset = TRANSACTIONS.order_by("-pk")
    table_class = SwapTable
    filterset_class = SwapFilters
    buttons = (
        Button("Transfer a portfolio", "lifecycle:transfer", "arrow-right-left"),
        Button("Designate for netting", "lifecycle:designate", "combine"),
    )
    empty_text = "No swap is open."

    def rows(self) -> QuerySet[Transaction]:
        return self.records() & open_swaps(self.now)


class TransactionPage(DetailPage):
    right = Right.READ
    queryset = TRANSACTIONS
    template_name = "lifecycle/transaction.html"

    def get_title(self) -> str:
        return f"Transaction {self.record.pk}"

    def context(self) -> dict[str, Any]:
        held = self.record
        return {
            "terms": describe(Position.of(held)),
            "state": "Ended" if held.ended_on else "Matured" if held.maturity < self.today else "Active",
            "flows": held.flows.order_by("-day", "pk"),
            "marks": held.marks.select_related("valuation").order_by("-valuation__day")[:_MARKS_SHOWN],
            "slot": TRANSACTION_SLOT,
            "swap_slot": SWAP_SLOT if held.contract.product in SWAP_PRODUCTS else "",
        }
