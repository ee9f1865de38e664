"""Accepting and refusing clients' trades through the API."""

from typing import Any

from django.urls import path
from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.fields import NoteSerializer
from backoffice.api.services import ServiceEndpoint
from clearing.novation.acceptances import answering
from clearing.novation.filters import AcceptanceFilters
from clearing.novation.models import Acceptance


class AcceptanceSerializer(serializers.ModelSerializer[Acceptance]):
    trade_id = serializers.CharField(source="trade.trade_id")
    trade_status = serializers.CharField(source="trade.status")
    member = serializers.CharField()
    account = serializers.CharField()

    class Meta:
        model = Acceptance
        exclude = ["answered_by"]


class LateNoteSerializer(serializers.Serializer[Any]):
    note = serializers.CharField(
        max_length=2000, default="", allow_blank=True, help_text="Why you are late. Needed after `due_at`."
    )


class AcceptanceEndpoint(Endpoint):
    right = Right.READ
    queryset = answering.ACCEPTANCES
    serializer_class = AcceptanceSerializer


class Acceptances(AcceptanceEndpoint, ListEndpoint):
    """Clients' trades and their clearing members' answers. Poll for those that are `waiting`."""

    filterset_class = AcceptanceFilters


class OneAcceptance(AcceptanceEndpoint, DetailEndpoint):
    """One side of a client's trade, with its deadline and its answer."""


class Accept(AcceptanceEndpoint, ServiceEndpoint):
    """Accept your client's trade. Margin is judged next, so poll the trade for the decision."""

    write_right = Right.ACT_FOR_FIRM
    service, given = answering.accept, LateNoteSerializer


class Refuse(AcceptanceEndpoint, ServiceEndpoint):
    """Refuse your client's trade, and say why. It is rejected, with any package that it is in."""

    write_right = Right.ACT_FOR_FIRM
    service, given = answering.refuse, NoteSerializer


class Excuse(AcceptanceEndpoint, ServiceEndpoint):
    """Let a late acceptance stand, since the member's reasons satisfy the house."""

    write_right = Right.OPERATE
    service, given = answering.excuse, NoteSerializer


class Dismiss(AcceptanceEndpoint, ServiceEndpoint):
    """Reject a trade that was accepted late, since the member's reasons do not satisfy the house."""

    write_right = Right.OPERATE
    service, given = answering.dismiss, NoteSerializer


urlpatterns = [
    path("acceptances/", Acceptances.as_view(), name="acceptances"),
    path("acceptances/<int:pk>/", OneAcceptance.as_view(), name="acceptance"),
    path("acceptances/<int:pk>/accept/", Accept.as_view(), name="accept"),
    path("acceptances/<int:pk>/refuse/", Refuse.as_view(), name="refuse"),
    path("acceptances/<int:pk>/excuse/", Excuse.as_view(), name="excuse"),
    path("acceptances/<int:pk>/dismiss/", Dismiss.as_view(), name="dismiss"),
]
