from django_filters import BooleanFilter, ChoiceFilter

from backoffice.pages.filters import Filters, MemberFilter, SearchFilter
from members.models import StandardAgreement


class AccountFilters(Filters):
    search = SearchFilter(
        "code", "client_identifier", "pool__agreement__client_name", "pool__agreement__client_lei"
    )
    member = MemberFilter("pool__agreement__member")
    kind = ChoiceFilter("pool__agreement__kind", choices=StandardAgreement.Kind.choices, label="Kind")
    open = BooleanFilter("closed_on", "isnull", label="Open")
