from django_filters import CharFilter

from backoffice.pages.filters import DayFilter, Filters, SearchFilter


class AuditFilters(Filters):
    q = SearchFilter("subject_label", "reason")
    action = CharFilter(lookup_expr="istartswith", label="Action begins with")
    actor = CharFilter("actor__username", "iexact", label="Username")
    since = DayFilter("at", "date__gte", label="From")
    until = DayFilter("at", "date__lte", label="To")
