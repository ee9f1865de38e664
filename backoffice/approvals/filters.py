from django_filters import ChoiceFilter

from backoffice.approvals.models import Request
from backoffice.approvals.registry import ACTIONS
from backoffice.pages.filters import Filters, MemberFilter, SearchFilter


class RequestFilters(Filters):
    q = SearchFilter("summary", "reason")
    status = ChoiceFilter(choices=Request.Status.choices)
    action = ChoiceFilter(choices=lambda: sorted((name, action.title) for name, action in ACTIONS.items()))
    member = MemberFilter()
