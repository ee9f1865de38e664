"""Index changes in the API. The house announces them with four-eyes requests."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.fields import MoneySerializer
from backoffice.api.filters import filters_on
from clearing.lifecycle.cessation.statements import preview_for
from clearing.lifecycle.models import IndexChange
from rulebook.series import plain


class IndexChangeSerializer(serializers.ModelSerializer[IndexChange]):
    procedure = serializers.CharField(help_text=", ".join(IndexChange.Procedure.values))
    status = serializers.CharField(help_text=", ".join(IndexChange.Status.values))
    spreads_bp = serializers.SerializerMethodField(help_text="By tenor, or under `all`.")

    class Meta:
        model = IndexChange
        fields = [
            *("id", "procedure", "status", "currency", "index", "successor", "spreads_bp", "ceases_on"),
            *("day", "announced_at", "statement", "note", "event"),
        ]

    def get_spreads_bp(self, change: IndexChange) -> dict[str, str]:
        return {tenor or "all": plain(spread * 10_000) for tenor, spread in change.spreads.items()}


class FiguresSerializer(serializers.Serializer[Any]):
    account = serializers.CharField()
    before = MoneySerializer(help_text="The value without what is instructed.")
    after = MoneySerializer()
    cash = MoneySerializer(help_text="Positive where the member receives.")


class IndexChangeTotalSerializer(FiguresSerializer):
    transactions = serializers.IntegerField()


class IndexChangeLineSerializer(FiguresSerializer):
    transaction = serializers.IntegerField()
    terms = serializers.CharField(help_text="As they would be afterwards.")


class IndexChangePreviewSerializer(serializers.Serializer[Any]):
    change = IndexChangeSerializer()
    totals = IndexChangeTotalSerializer(many=True)
    lines = IndexChangeLineSerializer(many=True)


class IndexChanges(ListEndpoint):
    """Conversions, successor indices, cash settlements and discounting switches, newest first."""

    right = Right.READ
    queryset = IndexChange.objects.all()
    serializer_class = IndexChangeSerializer
    filterset_class = filters_on(IndexChange, "procedure", "status", "index", "day")


class OneIndexChange(DetailEndpoint):
    """An index change. Once it has taken effect, `event` has your side of what was booked."""

    right = Right.READ
    queryset = IndexChange.objects.all()
    serializer_class = IndexChangeSerializer


class Preview(Endpoint):
    """What an announced change would do to your transactions at the prices of this moment."""

    right = Right.READ
    queryset = IndexChange.objects.all()
    serializer_class = IndexChangePreviewSerializer

    @extend_schema(parameters=[OpenApiParameter("member", description="A member's code, to narrow it.")])
    def get(self, request: Request, pk: int) -> Response:
        member = request.query_params.get("member", "")
        return self.answer(preview_for(self.get_object(), self.user, member, self.now))


urlpatterns = [
    path("index-changes/", IndexChanges.as_view(), name="index-changes"),
    path("index-changes/<int:pk>/", OneIndexChange.as_view(), name="index-change"),
    path("index-changes/<int:pk>/preview/", Preview.as_view(), name="index-preview"),
]
