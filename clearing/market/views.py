"""Market data: what has come in, and what figures were worked out on."""

from datetime import datetime, timedelta
from typing import Any

from django.contrib import messages
from django.db.models import Q, QuerySet
from django.urls import reverse

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, FormPage
from backoffice.rules.in_force import parameters_on
from clearing.market import publishing
from clearing.market.filters import ObservationFilters, QuoteFilters, SnapshotFilters
from clearing.market.forms import MarketDataForm, conventions_in
from clearing.market.models import Delivery, Observation, Snapshot
from clearing.market.readers import read_market_data
from clearing.market.tables import DeliveryTable, ObservationTable, QuoteTable, SnapshotTable
from rulebook.frankfurt import day_of

OBSERVATIONS = Observation.objects.select_related("delivery")
DELIVERIES = Delivery.objects.select_related("sent_by")
SNAPSHOTS = Snapshot.objects.prefetch_related("fixes")

# A series that has stopped stays among the latest quotes for this long after it became too old to use.
_SHOWN_WHEN_OLD = timedelta(days=30)


def latest_quotes(observations: QuerySet[Observation], now: datetime) -> QuerySet[Any]:
    age = timedelta(days=parameters_on(day_of(now)).market_data_age_days)
    recent = Observation.objects.filter(effective_at__range=(now - age - _SHOWN_WHEN_OLD, now))
    latest = recent.order_by("name", "-effective_at", "-id").distinct("name").values("pk")
    quotes = observations.filter(pk__in=latest).annotate(is_current=Q(date__gte=day_of(now) - age))
    return quotes.order_by("is_current", "name")


class MarketPage(ListPage):
    right = Right.READ_HOUSE
    empty_text = "There is no market data here. Upload some."
    buttons = (
        Button("Latest", "market:quotes"),
        Button("All values", "market:values"),
        Button("Deliveries", "market:deliveries"),
        Button("Snapshots", "market:snapshots"),
        Button("Upload", "market:upload", "upload"),
    )


class Quotes(MarketPage):
    title = "Market data"
    lead = "The latest value of each series. Interest rates are in percent."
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
    lead = "Each file or message that brought new values."
    queryset = DELIVERIES
    table_class = DeliveryTable


class Snapshots(MarketPage):
    title = "Market snapshots"
    lead = "The quotes on which figures were worked out. A snapshot never changes."
    queryset = SNAPSHOTS.defer("quotes")
    table_class = SnapshotTable
    filterset_class = SnapshotFilters
    empty_text = "Nothing has been valued yet."


class SnapshotPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = SNAPSHOTS
    template_name = "market/snapshot.html"

    def context(self) -> dict[str, Any]:
        return {"quotes": sorted(self.record.quotes.items())}


class Upload(FormPage):
    right = Right.LOAD_MARKET_DATA
    title = "Upload market data"
    lead = "Exchange rates, overnight rates and curve points. All of a file is loaded, or none of it."
    form_class = MarketDataForm
    template_name = "market/upload.html"
    submit_label = "Upload"

    def perform(self, data: dict[str, Any]) -> str:
        readings = read_market_data(data["file"].content, conventions_in(data))
        new = publishing.publish(
            readings,
            source=data["file"].name,
            illustrative=data["illustrative"],
            actor=self.user,
            now=self.now,
        )
        messages.success(self.request, f"Values read: {len(readings):,}. New among them: {new:,}.")
        return reverse("market:deliveries")
