from django.db.models import QuerySet
from django_filters import CharFilter, ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters, SearchFilter
from clearing.market.models import Fix, Observation


class QuoteFilters(Filters):
    q = SearchFilter("name", label="Series")


class ObservationFilters(Filters):
    name = CharFilter(label="Series", max_length=100)
    first = DayFilter("date", "gte", label="From")
    last = DayFilter("date", "lte", label="To")
    only = ChoiceFilter(
        choices=[("jumps", "Jumps"), ("revisions", "Overrides and replacements")],
        method="narrow",
        label="Only",
    )

    def narrow(self, values: QuerySet[Observation], _name: str, choice: str) -> QuerySet[Observation]:
        return (
            values.filter(jumped_from__isnull=False) if choice == "jumps" else values.filter(revision__gt=0)
        )


class SnapshotFilters(Filters):
    day = DayFilter()
    fix = ChoiceFilter("fixes__kind", choices=Fix.Kind.choices, label="Used as", distinct=True)
