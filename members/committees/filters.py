from backoffice.pages.filters import Filters, MemberFilter
from members.committees.models import Delegate


class DelegateFilters(Filters):
    member = MemberFilter()

    class Meta:
        model = Delegate
        fields = ["member", "group", "role", "status"]
