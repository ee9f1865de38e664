"""Sending trades through the API, and listing them."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotAcceptable
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint, UploadEndpoint
from backoffice.api.renderers import XMLText
from backoffice.uploads.forms import conventions_in
from backoffice.uploads.serializers import TableOptionsSerializer
from clearing.novation import intake
from clearing.novation.acceptances import api as acceptances
from clearing.novation.backloading import api as backloading
from clearing.novation.filters import PackageFilters
from clearing.novation.models import Package
from clearing.novation.waiting import PACKAGES
from clearing.trades import fpml_answers
from clearing.trades.api import TradeEndpoint
from clearing.trades.filters import PolledTradeFilters
from clearing.trades.readers import read_trades
from clearing.trades.serializers import TradeDecisionSerializer, TradeSerializer


class ReceiptSerializer(serializers.Serializer[intake.Receipt]):
    trades = TradeDecisionSerializer(many=True, help_text="In the order in which they were sent.")


_RECEIPTS = {
    (status, kind): shape
    for status in (200, 201)
    for kind, shape in (("application/json", ReceiptSerializer), (XMLText.media_type, str))
}


class Trades(TradeEndpoint, ListEndpoint, UploadEndpoint):
    """Trades and the decisions on them. A member sees its own, and a trade source those that it sent."""

    write_right = Right.SUBMIT_TRADES
    serializer_class = TradeSerializer
    filterset_class = PolledTradeFilters
    atomic = False

    def get_renderers(self) -> list[BaseRenderer]:
        return [*super().get_renderers(), *([XMLText()] if self.request.method == "POST" else [])]

    @extend_schema(parameters=[TableOptionsSerializer], responses=_RECEIPTS)
    def post(self, request: Request) -> Response:
        """Send one JSON trade, a JSON list, or an FpML, CSV or XLSX file.

        The answer is 201 if any trade is new, and 200 if all came before with the same content. An id
        that came with other content gives 409, and nothing is stored. Poll for those that are `queued`.
        With `Accept: application/xml`, a single trade is answered in FpML.
        """
        options = TableOptionsSerializer().run_validation(request.query_params)
        records = read_trades(self.upload.content, conventions_in(options))
        in_fpml = isinstance(request.accepted_renderer, XMLText)
        if in_fpml and len(records) > 1:
            raise NotAcceptable(
                f"An FpML answer is about one trade, and these are {len(records):,}. Nothing was stored. "
                "Accept JSON, and then fetch each answer from trades/{id}/fpml/."
            )
        receipt = intake.submit(records, source=self.upload.name, actor=self.user, now=self.now)
        status = 201 if receipt.submission else 200
        if in_fpml:
            enquiry = fpml_answers.Enquiry.of(self.upload.content)
            return Response(fpml_answers.answer(receipt.trades[0], self.user, enquiry), status)
        return Response(ReceiptSerializer(receipt, context=self.get_serializer_context()).data, status)


class PackageSerializer(serializers.ModelSerializer[Package]):
    status = serializers.CharField(help_text="`incomplete`, or else the status of its trades.")

    class Meta:
        model = Package
        fields = ["id", "name", "size", "arrived", "due_at", "status"]


class Packages(ListEndpoint):
    """Trades that pass or fail as one. A member sees the packages in which it has a trade."""

    right = Right.READ
    queryset = PACKAGES
    serializer_class = PackageSerializer
    filterset_class = PackageFilters


class OnePackage(DetailEndpoint):
    """One package."""

    right = Right.READ
    queryset = PACKAGES
    serializer_class = PackageSerializer


urlpatterns = [
    path("trades/", Trades.as_view(), name="trades"),
    path("packages/", Packages.as_view(), name="packages"),
    path("packages/<int:pk>/", OnePackage.as_view(), name="package"),
    *acceptances.urlpatterns,
    *backloading.urlpatterns,
]
