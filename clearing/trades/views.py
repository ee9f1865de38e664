"""Trades, and the submissions that brought them."""

from typing import Any

from django.db.models import Count, QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, PanelView
from clearing.trades.filters import DecisionFilters, TradeFilters
from clearing.trades.models import Submission, Trade, Transaction
from clearing.trades.tables import DecisionTable, RecentTradeTable, SubmissionTable, TradeListTable
from members.models import Member
from rulebook.swaps.terms import AnySwap
from rulebook.swaps.wording import legs_side_by_side
from rulebook.trades import FxTerms

TRADES = Trade.objects.select_related("buyer", "seller").defer("record")
SUBMISSIONS = Submission.objects.select_related("sent_by")

# The apps above show their side of a trade here. A panel's URL takes the trade's id.
TRADE_SLOT = "trade"
# The panels of one side of a swap, whose URLs take the transaction's id.
SWAP_SLOT = "swap"
# Shown above its terms, whether or not it is novated.
DECISION_SLOT = "trade-decision"
_UPLOAD = Button("Upload trades", "novation:upload", "upload")
_RECENT = 8


def transactions_of(trade: Trade, user: User) -> QuerySet[Transaction]:
    """A member sees its own side only."""
    own = visible(trade.transactions.all(), user)
    return own.select_related("account", "pool__agreement__member").prefetch_related("flows")


class Trades(ListPage):
    right = Right.READ
    title = "Trades"
    lead = "Every trade as it came in, newest first. The buyer of a swap pays the rate that is named first."
    queryset = TRADES.defer(None)
    table_class = TradeListTable
    filterset_class = TradeFilters
    buttons = (Button("Submissions", "trades:submissions", "files"), _UPLOAD)
    empty_text = "No trade has come in yet."


class TradePage(DetailPage):
    right = Right.READ
    queryset = Trade.objects.select_related("buyer", "seller", "submission__sent_by")
    template_name = "trades/trade.html"

    def get_title(self) -> str:
        return f"Trade {self.record}"

    def context(self) -> dict[str, Any]:
        terms, transactions = self.record.read().terms, transactions_of(self.record, self.user)
        return {
            "terms": terms,
            "is_fx": isinstance(terms, FxTerms),
            "reasons": self.record.reasons_for(self.user),
            "transactions": transactions,
            "slot": TRADE_SLOT,
            "decision_slot": DECISION_SLOT,
            "swap": self._swap(terms, list(transactions)) if isinstance(terms, AnySwap) else None,
        }

    def _swap(self, terms: AnySwap, sides: list[Transaction]) -> dict[str, Any]:
        """Whoever may see both sides chooses one."""
        trade, asked = self.record, self.request.GET.get("side")
        members = {trade.buyer_name: trade.buyer, trade.seller_name: trade.seller}
        return {
            "payers": [members.get(leg.payer) or leg.payer for leg in terms.legs],
            "legs": legs_side_by_side(terms),
            "fees": [(members.get(fee.payer) or fee.payer, fee) for fee in terms.fees],
            "side": min(sides, key=lambda each: each.side != asked, default=None),
            "slot": SWAP_SLOT,
        }


class Submissions(ListPage):
    right = Right.READ_HOUSE
    title = "Submissions"
    lead = "Each file or API call that brought new trades."
    queryset = SUBMISSIONS
    table_class = SubmissionTable
    buttons = (_UPLOAD,)
    empty_text = "No trade has come in yet."


class SubmissionPage(ListPage):
    right = Right.READ_HOUSE
    queryset = SUBMISSIONS
    table_class = DecisionTable
    filterset_class = DecisionFilters
    template_name = "trades/submission.html"
    buttons = (_UPLOAD,)

    def rows(self) -> QuerySet[Trade]:
        return TRADES.filter(submission=self.record).order_by("pk")

    def context(self) -> dict[str, Any]:
        counted = self.record.trades.values_list("status").annotate(Count("pk")).order_by()
        return {"counts": dict.fromkeys(Trade.Status.values, 0) | dict(counted)}


class RecentTrades(PanelView):
    right = Right.READ
    title = "Recent trades"
    queryset = Member.objects.all()
    lookup_field = "code"
    template_name = "trades/recent.html"

    def context(self) -> dict[str, Any]:
        own = TRADES.filter(buyer=self.record) | TRADES.filter(seller=self.record)
        return {"trades": RecentTradeTable(list(own[:_RECENT]))}
