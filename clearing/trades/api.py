"""Reading trades through the API. Their list takes new ones too, so `novation` has its route."""

from django.db.models import QuerySet
from django.urls import path

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint
from clearing.trades.models import Trade
from clearing.trades.serializers import TradeDetailSerializer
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


urlpatterns = [path("trades/<int:pk>/", OneTrade.as_view(), name="detail")]
