"""The values that have come in, and what is wrong with them."""

from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any

from django.db.models import Q, QuerySet

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage, Page
from backoffice.rules.in_force import parameters_on
from clearing.market.charts import history_chart
from clearing.market.filters import ObservationFilters, QuoteFilters
from clearing.market.flags import Trouble, flags_at
from clearing.market.jumps import open_jumps
from clearing.market.models import Delivery, Observation
from clearing.market.tables import DeliveryTable, FlagTable, ObservationTable, QuoteTable, RevisionTable
from clearing.market.views import BUTTONS
from rulebook.curve_table import FIXINGS
from rulebook.frankfurt import day_of
from rulebook.market_checks import PRICE_INDEX_AGE
from rulebook.series import is_price_index, plain

OBSERVATIONS = Observation.objects.select_related("delivery").with_replacement()
DELIVERIES = Delivery.objects.select_related("sent_by", "approved_by")

# A series that has stopped stays among the latest quotes for this long after it became too old to use.
_SHOWN_WHEN_OLD = timedelta(days=30)
_LARGEST_MOVES = 5


def latest_quotes(observations: QuerySet[Observation], now: datetime) -> QuerySet[Any]:
    today = day_of(now)
    oldest = today - timedelta(days=parameters_on(today).market_data_age_days)
    monthly = Q(name__in=list(filter(is_price_index, FIXINGS)))
    shown = Q(effective_at__gte=now - (today - oldest) - _SHOWN_WHEN_OLD) | monthly
    latest = Observation.objects.usable().filter(shown, effective_at__lte=now).latest_of_each_series()
    is_current = Q(date__gte=oldest) | monthly & Q(date__gte=today - PRICE_INDEX_AGE)
    quotes = observations.filter(pk__in=latest.values("pk")).annotate(is_current=is_current)
    return quotes.order_by("is_current", "name")


class MarketPage(ListPage):
    right = Right.READ_HOUSE
    empty_text = "There is no market data here. Upload some."
    buttons = BUTTONS


class Quotes(MarketPage):
    title = "Market data"
    lead = "The latest value of each series. Rates are in percent, basis spreads in bp and FX points in pips."
    queryset = OBSERVATIONS
    table_class = QuoteTable
    filterset_class = QuoteFilters
    per_page = 100

    def rows(self) -> QuerySet[Observation]:
        return latest_quotes(self.records(), self.now)


class Values(MarketPage):
    title = "All market data"
    lead = "Every stored value, newest first."
    queryset = OBSERVATIONS
    table_class = ObservationTable
    filterset_class = ObservationFilters


class Deliveries(MarketPage):
    title = "Deliveries of market data"
    lead = "Each file, message or override that brought new values."
    queryset = DELIVERIES
    table_class = DeliveryTable


class Flags(Page):
    right = Right.READ_HOUSE
    title = "Flagged market data"
    lead = "Values that have jumped, are missing or are stale. Accepting or overriding one takes four eyes."
    template_name = "market/flags.html"
    buttons = BUTTONS

    def context(self) -> dict[str, Any]:
        flags = flags_at(self.now)
        return {"flags": FlagTable(flags), "has_jumps": any(flag.trouble is Trouble.JUMP for flag in flags)}


class ValuePage(DetailPage):
    right = Right.READ_HOUSE
    queryset = OBSERVATIONS
    template_name = "market/value.html"

    def context(self) -> dict[str, Any]:
        value = self.record
        series = Observation.objects.usable().filter(name=value.name)
        by_day = series.order_by("date", "-effective_at", "-id").distinct("date")
        rows = list(by_day.only("date", "value"))
        steps = sorted(pairwise(rows), key=lambda step: -abs(step[1].value - step[0].value))
        revisions = self.records().filter(name=value.name, date=value.date, time=value.time)
        days, levels = [row.date for row in rows], [float(row.value) for row in rows]
        return {
            "revisions": RevisionTable(
                revisions.select_related("delivery__sent_by", "delivery__approved_by")
            ),
            "waits": open_jumps().filter(pk=value.pk).exists(),
            "time": "" if value.time is None else value.time.isoformat(),
            "chart": history_chart(days, {value.name: levels}, f"{value.name} by day", width=720, height=250),
            "moves": [
                (after, plain(before.value), plain(after.value))
                for before, after in steps[:_LARGEST_MOVES]
                if before.value != after.value
            ],
        }
