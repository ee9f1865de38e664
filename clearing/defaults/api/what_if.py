"""The waterfall of two supposed defaults."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint
from clearing.defaults.api.cases import CascadeSerializer
from clearing.defaults.close_out.what_if import suppose
from clearing.risk.stressing import scenarios_in_force
from members.models import Member


class TwoDefaultsSerializer(serializers.Serializer[Any]):
    first = serializers.SlugRelatedField("code", queryset=Member.objects.all())
    second = serializers.SlugRelatedField("code", queryset=Member.objects.all())
    scenario = serializers.SlugRelatedField("name", queryset=scenarios_in_force(), required=False)


class SuppositionSerializer(serializers.Serializer[Any]):
    scenario = serializers.CharField()
    cascades = CascadeSerializer(many=True, help_text="One for each member, in the order given.")
    together = CascadeSerializer()


class WhatIf(Endpoint):
    """The waterfall if two members defaulted today, in a stress scenario. Nothing is stored."""

    right = Right.MANAGE_RISK
    serializer_class = SuppositionSerializer

    @extend_schema(parameters=[TwoDefaultsSerializer])
    def get(self, request: Request) -> Response:
        query = TwoDefaultsSerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        chosen = query.validated_data
        return self.answer(suppose([chosen["first"], chosen["second"]], chosen.get("scenario"), self.now))
