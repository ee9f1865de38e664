from django_filters import CharFilter, ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters, SearchFilter
from clearing.market.models import Fix


class QuoteFilters(Filters):
    q = SearchFilter("name", label="Series")


class ObservationFilters(Filters):
    name = CharFilter(label="Series", max_length=100)
    first = DayFilter("date", "gte", label="From")
    last = DayFilter("date", "lte", label="To")


class SnapshotFilters(Filters):
    day = DayFilter()
    fix = ChoiceFilter("fixes__kind", choices=Fix.Kind.choices, label="Used as", distinct=True)
