"""Reading trades through the API. Their list takes new ones too, so `novation` has its route."""

from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.downloads import DownloadEndpoint
from backoffice.api.endpoints import DetailEndpoint, Endpoint
from backoffice.api.renderers import XMLText
from clearing.trades import fpml_answers
from clearing.trades.models import Trade
from clearing.trades.serializers import TradeDetailSerializer
from clearing.trades.swap_serializers import SwapPaymentsSerializer, SwapValueSerializer
from clearing.trades.swap_sides import SWAP_SIDES, SwapSide
from clearing.trades.views import TRADES


class TradeEndpoint(Endpoint):
    """A trade source may read nothing but the trades that it sent."""

    right = (Right.READ, Right.SUBMIT_TRADES)
    queryset = TRADES

    def get_queryset(self) -> QuerySet[Trade]:
        if getattr(self, "swagger_fake_view", False) or self.user.may(Right.READ):
            return super().get_queryset()
        return TRADES.filter(submission__sent_by=self.user)


class OneTrade(TradeEndpoint, DetailEndpoint):
    """One trade with its record, its decision and the caller's own transactions."""

    serializer_class = TradeDetailSerializer


class TradeAnswer(TradeEndpoint, DownloadEndpoint):
    """The decision in FpML: `clearingConfirmed`, `clearingRefused`, or `clearingStatus` while it waits."""

    renderer_classes = [XMLText]

    @extend_schema(responses={(200, XMLText.media_type): str})
    def get(self, request: Request, pk: int) -> Response:
        return Response(fpml_answers.answer(self.get_object(), self.user))


class SwapPayments(Endpoint):
    """One side of a swap: each payment, instructed, known or forecast, with its periods and fixings."""

    right = Right.READ
    queryset = SWAP_SIDES
    serializer_class = SwapPaymentsSerializer

    def get(self, request: Request, pk: int) -> Response:
        return self.answer(SwapSide(self.get_object(), self.now))


class SwapValue(Endpoint):
    """One side of a swap: its value now, and its sensitivities. Without the curves, the answer is 422."""

    right = Right.READ
    queryset = SWAP_SIDES
    serializer_class = SwapValueSerializer

    def get(self, request: Request, pk: int) -> Response:
        return self.answer(SwapSide(self.get_object(), self.now).worth())


urlpatterns = [
    path("trades/<int:pk>/", OneTrade.as_view(), name="detail"),
    path("trades/<int:pk>/fpml/", TradeAnswer.as_view(), name="fpml"),
    path("transactions/<int:pk>/payments/", SwapPayments.as_view(), name="swap-payments"),
    path("transactions/<int:pk>/value/", SwapValue.as_view(), name="swap-value"),
]
