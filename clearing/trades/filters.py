from django.db.models import Q, QuerySet, Subquery
from django_filters import CharFilter, ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters, IdFilter, SearchFilter
from clearing.trades.models import PAIRS, PRODUCTS, Trade, Transaction
from members.models import Member
from rulebook.currencies import Pair
from rulebook.licensing import RATE_CURRENCIES
from rulebook.swaps.indices import INDICES

_CURRENCIES = [(currency, currency) for currency in sorted(RATE_CURRENCIES)]
_BENCHMARKS = [(series, series) for series in sorted({index.series for index in INDICES})]


class TradeFilters(Filters):
    q = SearchFilter("trade_id", "reference", label="Trade id or reference")
    status = ChoiceFilter(choices=Trade.Status.choices)
    party = CharFilter(method="with_party", label="Party", max_length=12)
    product = ChoiceFilter(choices=PRODUCTS)
    pair = ChoiceFilter(choices=PAIRS, method="in_pair", label="Pair")
    currency = ChoiceFilter(choices=_CURRENCIES, method="in_currency", label="Currency")
    index = ChoiceFilter(choices=_BENCHMARKS, method="novated_on_index", label="Cleared on index")
    value_date = DayFilter(method="settling_on", label="Value, start or end date")
    ends_by = DayFilter(method="ending_by", label="Ends by")
    decided_on = DayFilter("decided_at", "date", label="Decided on")

    def with_party(self, trades: QuerySet[Trade], name: str, code: str) -> QuerySet[Trade]:
        member = Subquery(Member.objects.filter(code=code.upper()).values("pk"))
        return trades.filter(Q(buyer=member) | Q(seller=member))

    def in_pair(self, trades: QuerySet[Trade], name: str, pair: str) -> QuerySet[Trade]:
        return trades.filter(base_currency=Pair(pair).base, counter_currency="USD")

    def in_currency(self, trades: QuerySet[Trade], name: str, currency: str) -> QuerySet[Trade]:
        return trades.filter(Q(base_currency=currency) | Q(counter_currency=currency))

    def novated_on_index(self, trades: QuerySet[Trade], name: str, series: str) -> QuerySet[Trade]:
        sides = Transaction.objects.filter(contract__benchmarks__contains=[series])
        return trades.filter(pk__in=sides.values("trade"))

    def ending_by(self, trades: QuerySet[Trade], name: str, day: object) -> QuerySet[Trade]:
        return trades.filter(Q(far_value_date__lte=day) | Q(far_value_date=None, value_date__lte=day))

    def settling_on(self, trades: QuerySet[Trade], name: str, day: object) -> QuerySet[Trade]:
        return trades.filter(Q(value_date=day) | Q(far_value_date=day))


class PolledTradeFilters(TradeFilters):
    """A sender finds its trades again by its own id, or by the submission in its receipt."""

    trade_id = CharFilter(max_length=100)
    submission = IdFilter()


class DecisionFilters(Filters):
    status = ChoiceFilter(choices=Trade.Status.choices)
