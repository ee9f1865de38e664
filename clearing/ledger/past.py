"""The balances at the end of a past day."""

from django.db.models import Sum

from backoffice.access.scope import visible
from backoffice.pages.past_days import PastTable
from backoffice.pages.tables import Table
from clearing.ledger.models import Account
from clearing.ledger.tables import PastBalanceTable


class PastBalances(PastTable):
    title = "Balances"
    lead = "In the house's books: a credit is owed by the house"
    empty_text = "No account had a balance."

    def table(self) -> Table:
        accounts = Account.objects.filter(postings__entry__recorded_at__lte=self.end).select_related(
            "member", "pool"
        )
        balances = accounts.annotate(balance=Sum("postings__amount")).exclude(balance=0)
        return PastBalanceTable(
            visible(balances, self.user).order_by("kind", "member__code", "currency", "pk"), self.day
        )
