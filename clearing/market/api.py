"""Loading and reading market data through the API."""

from typing import Any

from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint, UploadEndpoint
from backoffice.api.filters import filters_on
from backoffice.pages.filters import DayFilter
from backoffice.uploads.forms import conventions_in
from clearing.market import publishing, serializers
from clearing.market.filters import ObservationFilters, QuoteFilters, SnapshotFilters
from clearing.market.flags import flags_at
from clearing.market.models import Curve, Delivery
from clearing.market.readers import read_market_data
from clearing.market.snapshots import snapshot_at
from clearing.market.views.curves import SNAPSHOTS
from clearing.market.views.values import DELIVERIES, OBSERVATIONS, latest_quotes


class MarketData(ListEndpoint, UploadEndpoint):
    """Every stored value."""

    right = Right.READ_HOUSE
    write_right = Right.LOAD_MARKET_DATA
    queryset = OBSERVATIONS
    serializer_class = serializers.ObservationSerializer
    filterset_class = ObservationFilters

    @extend_schema(
        parameters=[serializers.MarketDataOptionsSerializer], responses=serializers.LoadedSerializer
    )
    def post(self, request: Request) -> Response:
        """Load a file. Known values are skipped; one that contradicts a stored value gives 409 for all."""
        options = serializers.MarketDataOptionsSerializer().run_validation(request.query_params)
        readings = read_market_data(self.upload.content, conventions_in(options))
        new = publishing.publish(
            readings,
            source=self.upload.name,
            illustrative=options["illustrative"],
            actor=self.user,
            now=self.now,
        )
        return Response({"read": len(readings), "new": new})


class Quotes(ListEndpoint):
    """The latest value of each series."""

    right = Right.READ_HOUSE
    queryset = OBSERVATIONS
    serializer_class = serializers.QuoteSerializer
    filterset_class = QuoteFilters

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return super().filter_queryset(latest_quotes(queryset, self.now))


class Deliveries(ListEndpoint):
    """Each file or message that brought new values."""

    right = Right.READ_HOUSE
    queryset = DELIVERIES
    serializer_class = serializers.MarketDeliverySerializer
    filterset_class = filters_on(Delivery, "source", received_on=DayFilter("received_at", "date"))


class Snapshots(ListEndpoint):
    """The snapshots on which figures were worked out."""

    right = Right.READ_HOUSE
    queryset = SNAPSHOTS.defer("quotes")
    serializer_class = serializers.BasisSerializer
    filterset_class = SnapshotFilters


class OneSnapshot(DetailEndpoint):
    """One snapshot, with its quotes."""

    right = Right.READ_HOUSE
    queryset = SNAPSHOTS
    serializer_class = serializers.SnapshotSerializer


class Curves(ListEndpoint):
    """The curves that price now, each with its quotes repriced."""

    right = Right.READ_HOUSE
    queryset = Curve.objects.all()
    serializer_class = serializers.CurveSerializer
    filterset_class = filters_on(Curve, "name", "day")

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return super().filter_queryset(queryset.filter(pk__in=snapshot_at(self.now).curve_ids))


class OneCurve(DetailEndpoint):
    """One curve of any snapshot."""

    right = Right.READ_HOUSE
    queryset = Curve.objects.all()
    serializer_class = serializers.CurveSerializer


class Flags(Endpoint):
    """Values that have jumped, are missing or are stale."""

    right = Right.READ_HOUSE
    serializer_class = serializers.MarketFlagSerializer
    filter_backends = ()
    pagination_class = None

    @extend_schema(responses=serializers.MarketFlagSerializer(many=True))
    def get(self, request: Request) -> Response:
        return Response(self.serializer_class(flags_at(self.now), many=True).data)


urlpatterns = [
    path("market-data/", MarketData.as_view(), name="values"),
    path("market-data/latest/", Quotes.as_view(), name="quotes"),
    path("market-data/flags/", Flags.as_view(), name="flags"),
    path("market-data/curves/", Curves.as_view(), name="curves"),
    path("market-data/curves/<int:pk>/", OneCurve.as_view(), name="curve"),
    path("market-data/deliveries/", Deliveries.as_view(), name="deliveries"),
    path("market-data/snapshots/", Snapshots.as_view(), name="snapshots"),
    path("market-data/snapshots/<int:pk>/", OneSnapshot.as_view(), name="snapshot"),
]
