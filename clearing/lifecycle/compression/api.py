"""Compression runs through the API. A proposal goes to `uploads/`, and is accepted at `events/`."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.fields import AmountField, NoteSerializer
from backoffice.api.filters import filters_on
from backoffice.api.services import ServiceEndpoint
from clearing.lifecycle.compression import figures, runs
from clearing.lifecycle.models import CompressionRun
from clearing.lifecycle.serializers.requests import transactions_field


class CompressionOutcomeSerializer(serializers.Serializer[Any]):
    member = serializers.CharField()
    currency = serializers.CharField()
    ended = serializers.IntegerField()
    started = serializers.IntegerField()
    notional_ended = AmountField()
    notional_started = AmountField()
    value = AmountField(help_text="The change in value, at the prices of the upload.")
    fees = AmountField(help_text="Positive where the member receives.")


class CompressionSerializer(serializers.ModelSerializer[CompressionRun]):
    id = serializers.IntegerField(source="pk", help_text="Also the id of its event.")
    stage = serializers.SerializerMethodField(help_text=", ".join(CompressionRun.Stage.values))
    accept_by = serializers.DateTimeField(source="event.expires_at")

    class Meta:
        model = CompressionRun
        fields = ["id", "provider", "stage", "nominate_by", "accept_by", "proposal_at"]

    def get_stage(self, run: CompressionRun) -> str:
        return run.stage(self.context["view"].now).value


class WholeCompressionSerializer(CompressionSerializer):
    locked = serializers.SerializerMethodField(help_text="The number of locked swaps, by member.")
    proposal = serializers.SerializerMethodField()

    class Meta(CompressionSerializer.Meta):
        fields = [*CompressionSerializer.Meta.fields, "locked", "proposal"]

    def get_locked(self, run: CompressionRun) -> dict[str, int]:
        return figures.locked_swaps(run, self.context["view"].user)

    @extend_schema_field(CompressionOutcomeSerializer(many=True))
    def get_proposal(self, run: CompressionRun) -> Any:
        return CompressionOutcomeSerializer(figures.proposed(run, self.context["view"].user), many=True).data


class CompressionWithdrawalSerializer(serializers.Serializer[Any]):
    transactions = transactions_field()


class CompressionNominationSerializer(serializers.Serializer[Any]):
    transactions = transactions_field(required=False)
    account = serializers.CharField(max_length=40, required=False, help_text="Or every rate swap in it.")
    has_signed = serializers.BooleanField(help_text="You are a party to the provider's documentation.")


class Runs(ListEndpoint):
    """Compression runs, newest first. The house opens one with the request `open-compression`."""

    right = Right.READ
    queryset = runs.RUNS
    serializer_class = CompressionSerializer
    filterset_class = filters_on(CompressionRun, "provider")


class RunEndpoint(Endpoint):
    right = Right.READ
    queryset = runs.RUNS
    serializer_class = WholeCompressionSerializer


class Run(RunEndpoint, DetailEndpoint):
    """A run, with your figures in its proposal. `open-swaps/?locked_by={id}` lists the nominated swaps."""


class Nominate(RunEndpoint, ServiceEndpoint):
    """Nominate your own rate swaps, which locks them."""

    write_right = Right.ACT_FOR_FIRM
    service, given = runs.nominate, CompressionNominationSerializer


class Withdraw(RunEndpoint, ServiceEndpoint):
    """Take swaps out: a member until nominations close, and an operator until there is a proposal."""

    write_right = (Right.ACT_FOR_FIRM, Right.OPERATE)
    service, given = runs.withdraw, CompressionWithdrawalSerializer


class End(RunEndpoint, ServiceEndpoint):
    """End a run without effect. Every party reads the note."""

    write_right = Right.OPERATE
    service, given = runs.end, NoteSerializer


urlpatterns = [
    path("compressions/", Runs.as_view(), name="compressions"),
    path("compressions/<int:pk>/", Run.as_view(), name="compression"),
    path("compressions/<int:pk>/nominate/", Nominate.as_view(), name="nominate"),
    path("compressions/<int:pk>/withdraw/", Withdraw.as_view(), name="take-out"),
    path("compressions/<int:pk>/end/", End.as_view(), name="end-compression"),
]
