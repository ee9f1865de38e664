"""The history of a transaction, and of a trade's two, with the events that can start from there."""

from typing import Any, ClassVar

from django.db.models import QuerySet

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.views import PanelView
from clearing.lifecycle.holding import TRANSACTIONS, free
from clearing.lifecycle.lineage import lineage
from clearing.lifecycle.models import SuspensionAccount
from clearing.lifecycle.swaps import open_swaps
from clearing.lifecycle.terminating import other_side
from clearing.novation.changes import open_transactions
from clearing.trades.models import Trade, Transaction
from rulebook.errors import Refused


class OfTransaction(PanelView):
    right = Right.READ
    title = "Where it came from, and what became of it"
    queryset: ClassVar[QuerySet[Any]] = TRANSACTIONS
    template_name = "lifecycle/lineage.html"

    def transactions(self) -> list[Transaction]:
        return [self.record]

    def context(self) -> dict[str, Any]:
        return {"histories": [self._history(each) for each in self.transactions()]}

    def _history(self, held: Transaction) -> dict[str, Any]:
        may_act = self.user.may(Right.ACT_FOR_FIRM) and free(open_swaps(self.now)).filter(pk=held.pk).exists()
        return {
            "lineage": lineage(held, self.user),
            "may_act": may_act,
            "may_terminate": may_act and _is_paired(held),
            "may_allocate": may_act and SuspensionAccount.objects.filter(account=held.account).exists(),
            "may_convert": may_act and not held.account.pool.agreement.is_own,
        }


class OfTrade(OfTransaction):
    title = "What became of it"
    queryset = Trade.objects.defer("record")

    def transactions(self) -> list[Transaction]:
        return list(visible(TRANSACTIONS.filter(trade=self.record), self.user))

    def context(self) -> dict[str, Any]:
        return super().context() | {
            "is_open": open_transactions(self.now).filter(trade=self.record).count() == 2
        }


def _is_paired(held: Transaction) -> bool:
    try:
        other_side(held)
    except Refused:
        return False
    return True
