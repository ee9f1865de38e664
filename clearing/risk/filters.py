from django_filters import CharFilter, TypedChoiceFilter

from backoffice.pages.filters import DayFilter, Filters


class BacktestFilters(Filters):
    pool = CharFilter("pool__code", "iexact", label="Pool", max_length=40)
    day = DayFilter(label="Close of")
    breached = TypedChoiceFilter(
        label="Result",
        choices=[("", "Any"), ("true", "Breached"), ("false", "Covered")],
        coerce=lambda text: text == "true",
    )


class PoolBacktestFilters(BacktestFilters):
    pool = None
