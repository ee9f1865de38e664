"""Requests to take on a terminated member's clients."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint, ListEndpoint
from backoffice.api.filters import filters_on
from clearing.defaults.models import Election
from clearing.defaults.porting import elections
from clearing.defaults.porting.views import ELECTIONS


class PortingRequestSerializer(serializers.ModelSerializer[Election]):
    client_name = serializers.CharField(source="agreement.client_name")
    client_lei = serializers.CharField(source="agreement.client_lei")
    choice = serializers.CharField()
    replacement = serializers.CharField(source="replacement.code", allow_null=True)
    answer_by = serializers.DateTimeField(source="case.acceptance_cut_off")
    status = serializers.CharField()

    class Meta:
        model = Election
        fields = [
            "id",
            "client_name",
            "client_lei",
            "choice",
            "replacement",
            "received_at",
            "answer_by",
            "status",
        ]


class PortingAnswerSerializer(serializers.Serializer[Any]):
    accept = serializers.BooleanField()


class Elections(ListEndpoint):
    """The clients of a terminated member that have asked your firm to take them on."""

    right = Right.READ
    queryset = ELECTIONS
    serializer_class = PortingRequestSerializer
    filterset_class = filters_on(Election, "choice", "status")


class Answer(Endpoint):
    """Accept or decline a client, with all its sub pools. The answer is final."""

    right = Right.ACT_FOR_FIRM
    queryset = ELECTIONS
    serializer_class = PortingRequestSerializer

    @extend_schema(request=PortingAnswerSerializer)
    def post(self, request: Request, pk: int) -> Response:
        election, given = self.get_object(), request.data
        # A form that leaves a checkbox out would otherwise say no.
        if not (hasattr(given, "keys") and "accept" in given):
            raise serializers.ValidationError({"accept": "Say true or false."})
        accept = self.read(PortingAnswerSerializer)["accept"]
        return self.answer(elections.answer(election, accept=accept, actor=self.user, now=self.now))
