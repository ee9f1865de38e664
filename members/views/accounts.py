"""Transaction accounts and clearing agents."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from members.accounts.filters import AccountFilters
from members.accounts.tables import AccountTable
from members.models import ClearingAgency, TransactionAccount

ACCOUNTS = TransactionAccount.objects.select_related("pool__agreement__member")
AGENCIES = ClearingAgency.objects.select_related("member", "agent")


class Accounts(ListPage):
    right = Right.READ
    title = "Accounts"
    lead = "Each pool is margined and called on its own. Client accounts take rate swaps only."
    queryset = ACCOUNTS
    table_class = AccountTable
    filterset_class = AccountFilters
    template_name = "members/accounts.html"
    asks = ("open-client-account", "open-sub-pool", "open-further-account")
    empty_text = "No firm is registered yet."

    def context(self) -> dict[str, Any]:
        return {"agencies": visible(AGENCIES.on(self.today), self.user)}
