from backoffice.pages.filters import Filters, MemberFilter
from members.circulars.models import Circular, Response


class CircularFilters(Filters):
    class Meta:
        model = Circular
        fields = ["kind", "status"]


class ResponseFilters(Filters):
    member = MemberFilter()

    class Meta:
        model = Response
        fields = ["member", "kind"]
