from django import forms
from django_filters import BooleanFilter

from backoffice.pages.filters import DayFilter, Filters, MemberFilter, SearchFilter

_OPEN_OR_NOT = [("", "Any"), ("true", "Open"), ("false", "Cleared")]


class _State(forms.NullBooleanSelect):
    def __init__(self) -> None:
        super().__init__()
        self.choices = _OPEN_OR_NOT


class AlertFilters(Filters):
    q = SearchFilter("title", "detail")
    open = BooleanFilter("cleared_at", "isnull", label="State", widget=_State)
    day = DayFilter("raised_at", "date", label="Raised on")


class NoticeFilters(Filters):
    q = SearchFilter("subject", "body")
    member = MemberFilter()
    day = DayFilter("sent_at", "date", label="Sent on")
