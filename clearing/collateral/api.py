"""Eligible collateral and its prices through the API."""

from typing import Any

from django.urls import path
from django_filters import CharFilter
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint, ListEndpoint, UploadEndpoint
from backoffice.api.fields import AmountField
from backoffice.api.filters import filters_on
from backoffice.uploads.forms import conventions_in
from backoffice.uploads.serializers import TableOptionsSerializer
from clearing.collateral import prices
from clearing.collateral.models import Eligibility, Price
from clearing.collateral.overview import Listing, coming_changes, listings
from clearing.collateral.price_files import read_prices
from clearing.market.serializers import LoadedSerializer
from rulebook.collateral import Bond
from rulebook.frankfurt import day_of


class BondSerializer(serializers.Serializer[Bond]):
    name = serializers.CharField()
    currency = serializers.CharField()
    issuer = serializers.CharField()
    maturity = serializers.DateField()
    denomination = AmountField()
    most = AmountField(allow_null=True, help_text="The nominal that counts in one pool.")
    price = serializers.DecimalField(9, 6, allow_null=True)
    priced_on = serializers.DateField(allow_null=True)


class ListingSerializer(serializers.Serializer[Listing]):
    asset = serializers.CharField()
    haircut = AmountField(allow_null=True, help_text="In percent.")
    issuer_share = AmountField(allow_null=True, help_text="In percent of a pool's collateral.")
    bond = BondSerializer(allow_null=True)
    stale = serializers.BooleanField()
    objection = serializers.CharField(allow_null=True, help_text="Why it counts for nothing today.")


class EligibilitySerializer(serializers.ModelSerializer[Eligibility]):
    class Meta:
        model = Eligibility
        exclude = ["id"]


class EligibleSerializer(serializers.Serializer[Any]):
    assets = ListingSerializer(many=True)
    coming_changes = EligibilitySerializer(many=True)


class SecurityPriceSerializer(serializers.ModelSerializer[Price]):
    isin = serializers.CharField(source="security_id")

    class Meta:
        model = Price
        fields = ["id", "isin", "day", "percent", "source", "recorded_at"]


class Eligible(Endpoint):
    """The currencies and securities that the house takes today, and the changes that are to come."""

    right = Right.READ
    serializer_class = EligibleSerializer

    def get(self, request: Request) -> Response:
        today = day_of(self.now)
        return self.answer({"assets": listings(today), "coming_changes": coming_changes(today)})


class Prices(ListEndpoint, UploadEndpoint):
    """Securities' prices, in percent of nominal with accrued interest."""

    right = Right.READ_HOUSE
    write_right = Right.LOAD_MARKET_DATA
    queryset = Price.objects.all()
    serializer_class = SecurityPriceSerializer
    filterset_class = filters_on(Price, "day", isin=CharFilter("security__isin", "iexact", max_length=12))

    @extend_schema(parameters=[TableOptionsSerializer], responses=LoadedSerializer)
    def post(self, request: Request) -> Response:
        """Load a table of date, isin and price. One that contradicts a stored price gives 409 for all."""
        options = TableOptionsSerializer().run_validation(request.query_params)
        quotes = read_prices(self.upload.content, conventions_in(options))
        new = prices.load(quotes, source=self.upload.name, actor=self.user, now=self.now)
        return Response({"read": len(quotes), "new": new})


urlpatterns = [
    path("eligible-collateral/", Eligible.as_view(), name="eligible"),
    path("security-prices/", Prices.as_view(), name="prices"),
]
