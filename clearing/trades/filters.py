from django import forms
from django.db.models import Q, QuerySet, Subquery
from django_filters import CharFilter, ChoiceFilter, Filter

from backoffice.pages.filters import DayFilter, Filters, SearchFilter
from clearing.trades.models import PAIRS, PRODUCTS, Trade
from members.models import Member
from rulebook.currencies import Pair


class IdFilter(Filter):
    field_class = forms.IntegerField


class TradeFilters(Filters):
    q = SearchFilter("trade_id", "reference", label="Trade id or reference")
    status = ChoiceFilter(choices=Trade.Status.choices)
    party = CharFilter(method="with_party", label="Party", max_length=12)
    product = ChoiceFilter(choices=PRODUCTS)
    pair = ChoiceFilter(choices=PAIRS, method="in_pair", label="Pair")
    value_date = DayFilter(method="settling_on", label="Value date")
    decided_on = DayFilter("decided_at", "date", label="Decided on")

    def with_party(self, trades: QuerySet[Trade], name: str, code: str) -> QuerySet[Trade]:
        member = Subquery(Member.objects.filter(code=code.upper()).values("pk"))
        return trades.filter(Q(buyer=member) | Q(seller=member))

    def in_pair(self, trades: QuerySet[Trade], name: str, pair: str) -> QuerySet[Trade]:
        return trades.filter(base_currency=Pair(pair).base, counter_currency="USD")

    def settling_on(self, trades: QuerySet[Trade], name: str, day: object) -> QuerySet[Trade]:
        return trades.filter(Q(value_date=day) | Q(far_value_date=day))


class PolledTradeFilters(TradeFilters):
    """A sender finds its trades again by its own id, or by the submission in its receipt."""

    trade_id = CharFilter(max_length=100)
    submission = IdFilter()


class DecisionFilters(Filters):
    status = ChoiceFilter(choices=Trade.Status.choices)
