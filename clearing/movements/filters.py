from django_filters import CharFilter, ChoiceFilter

from backoffice.pages.filters import Filters, MemberFilter, SearchFilter
from clearing.collateral.models import Delivery, Movement


class PoolFilters(Filters):
    member = MemberFilter("pool__agreement__member")
    pool = CharFilter("pool__code", "iexact", label="Pool", max_length=40)


class MovementFilters(PoolFilters):
    asset = SearchFilter("asset_in", "asset_out", label="Currency or ISIN")
    kind = ChoiceFilter(choices=Movement.Kind.choices, label="Kind")
    status = ChoiceFilter(choices=Movement.Status.choices, label="State")


class DeliveryFilters(PoolFilters):
    isin = SearchFilter("security__isin", label="ISIN")
    status = ChoiceFilter(choices=Delivery.Status.choices, label="State")
