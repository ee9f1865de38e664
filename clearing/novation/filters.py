from django_filters import BooleanFilter, CharFilter, ChoiceFilter

from backoffice.pages.filters import Filters, MemberFilter
from clearing.novation.models import Acceptance


class AcceptanceFilters(Filters):
    trade_id = CharFilter("trade__trade_id", label="Trade id", max_length=100)
    member = MemberFilter()
    account = CharFilter("account__code", "iexact", label="Account", max_length=40)
    status = ChoiceFilter(choices=Acceptance.Status.choices, label="State")


class PackageFilters(Filters):
    name = CharFilter(label="Package id", max_length=100)
    incomplete = BooleanFilter("gathering", label="Incomplete")
