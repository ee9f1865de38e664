"""Sending trades through the API, and listing them."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import ListEndpoint, UploadEndpoint
from clearing.market.forms import conventions_in
from clearing.market.serializers import TableOptionsSerializer
from clearing.novation import intake
from clearing.trades.api import TradeEndpoint
from clearing.trades.filters import PolledTradeFilters
from clearing.trades.readers import read_trades
from clearing.trades.serializers import TradeDecisionSerializer, TradeSerializer


class ReceiptSerializer(serializers.Serializer[intake.Receipt]):
    trades = TradeDecisionSerializer(many=True, help_text="In the order in which they were sent.")


class Trades(TradeEndpoint, ListEndpoint, UploadEndpoint):
    """Trades and the decisions on them. A member sees its own, and a trade source those that it sent."""

    write_right = Right.SUBMIT_TRADES
    serializer_class = TradeSerializer
    filterset_class = PolledTradeFilters
    atomic = False

    @extend_schema(
        parameters=[TableOptionsSerializer], responses={200: ReceiptSerializer, 201: ReceiptSerializer}
    )
    def post(self, request: Request) -> Response:
        """Send one JSON trade, a JSON list, or an FpML, CSV or XLSX file.

        The answer is 201 if any trade is new, and 200 if all came before with the same content. An id
        that came with other content gives 409, and nothing is stored. Poll for those that are `queued`.
        """
        options = TableOptionsSerializer().run_validation(request.query_params)
        records = read_trades(self.upload.content, conventions_in(options))
        receipt = intake.submit(records, source=self.upload.name, actor=self.user, now=self.now)
        answer = ReceiptSerializer(receipt, context=self.get_serializer_context())
        return Response(answer.data, 201 if receipt.submission else 200)


urlpatterns = [path("trades/", Trades.as_view(), name="trades")]
