"""The house's cash accounts, and what the ledger says is on them."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.views import Page
from clearing.ledger.models import Kind
from clearing.ledger.tables import BalanceTable
from clearing.ledger.views import BALANCES
from clearing.payments.models import HouseAccount
from clearing.payments.tables import HouseAccountTable

_CASH = (Kind.BANK, Kind.CLS, Kind.IN_TRANSIT, Kind.OWN_FUNDS, Kind.SUSPENSE)


class Accounts(Page):
    right = Right.READ_HOUSE
    title = "House accounts"
    lead = "Where the house keeps its cash. A change takes four eyes."
    template_name = "payments/accounts.html"
    asks = ("set-house-account", "add-own-funds")

    def context(self) -> dict[str, Any]:
        return {
            "accounts": HouseAccountTable(list(HouseAccount.objects.order_by("-current", "use", "currency"))),
            "balances": BalanceTable(BALANCES.filter(kind__in=_CASH), exclude=("member", "pool", "currency")),
        }
