from django_filters import ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters, MemberFilter
from backoffice.reports.content import KINDS


class ReportFilters(Filters):
    kind = ChoiceFilter(
        label="Report", choices=lambda: sorted((name, kind.title) for name, kind in KINDS.items())
    )
    member = MemberFilter()
    day = DayFilter(label="Business day")
