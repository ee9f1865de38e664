from django.db.models import QuerySet
from django_filters import ChoiceFilter

from backoffice.pages.filters import Filters, MemberFilter, SearchFilter
from members.models import StandardAgreement, TransactionAccount


class AccountFilters(Filters):
    search = SearchFilter(
        "code", "client_identifier", "pool__agreement__client_name", "pool__agreement__client_lei"
    )
    member = MemberFilter("pool__agreement__member")
    kind = ChoiceFilter("pool__agreement__kind", choices=StandardAgreement.Kind.choices, label="Kind")
    status = ChoiceFilter(
        choices=[("active", "Active"), ("closed", "Closed")], method="by_status", label="Status"
    )

    def by_status(
        self, accounts: QuerySet[TransactionAccount], name: str, status: str
    ) -> QuerySet[TransactionAccount]:
        return accounts.filter(closed_on__isnull=status == "active")
