"""Following and cancelling backloaded trades through the API. They are sent to `trades/`."""

from django.urls import path
from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.services import ServiceEndpoint
from clearing.novation.backloading import cancelling
from clearing.novation.backloading.filters import BackloadFilters
from clearing.novation.models import Backload


class BackloadSerializer(serializers.ModelSerializer[Backload]):
    id = serializers.IntegerField(source="pk")
    trade_id = serializers.CharField(source="trade.trade_id")
    state = serializers.CharField(help_text=", ".join(Backload.State.values))

    class Meta:
        model = Backload
        fields = ["id", "trade_id", "state", "day", "buyer_cancelled_at", "seller_cancelled_at"]


class BackloadEndpoint(Endpoint):
    right = Right.READ
    queryset = cancelling.BACKLOADS
    serializer_class = BackloadSerializer


class Backloads(BackloadEndpoint, ListEndpoint):
    """Old swaps that wait for a backloading cycle, or have been through one. Send them to `trades/`."""

    filterset_class = BackloadFilters


class OneBackload(BackloadEndpoint, DetailEndpoint):
    """A backloaded trade, and the day of its cycle."""


class Cancel(BackloadEndpoint, ServiceEndpoint):
    """Ask to cancel the submission, or consent to that. It takes both members, before the last report."""

    write_right = Right.ACT_FOR_FIRM
    service = cancelling.cancel


urlpatterns = [
    path("backloads/", Backloads.as_view(), name="backloads"),
    path("backloads/<int:pk>/", OneBackload.as_view(), name="backload"),
    path("backloads/<int:pk>/cancel/", Cancel.as_view(), name="cancel-backload"),
]
