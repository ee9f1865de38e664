"""Parameters and closing days through the API."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint, ListEndpoint
from backoffice.api.filters import filters_on
from backoffice.rules.models import ClosingDay, ParameterValue
from backoffice.rules.overview import Standing, standings
from rulebook.frankfurt import day_of


class ScheduledValueSerializer(serializers.ModelSerializer[ParameterValue]):
    class Meta:
        model = ParameterValue
        fields = ["valid_from", "value"]


class ParameterSerializer(serializers.Serializer[Standing]):
    name = serializers.CharField()
    title = serializers.CharField()
    clause = serializers.CharField(allow_blank=True)
    special = serializers.BooleanField(help_text="Whether a change needs a consultation.")
    value = serializers.CharField()
    scheduled = ScheduledValueSerializer(many=True)


class ClosingDaySerializer(serializers.ModelSerializer[ClosingDay]):
    class Meta:
        model = ClosingDay
        fields = ["centre", "day"]


class Parameters(Endpoint):
    """Every parameter with today's value and its scheduled changes."""

    right = Right.READ_HOUSE
    pagination_class = None
    filter_backends = []

    @extend_schema(responses=ParameterSerializer(many=True))
    def get(self, request: Request) -> Response:
        return Response([ParameterSerializer(each).data for each in standings(day_of(self.now))])


class ClosingDays(ListEndpoint):
    """Holidays that the published calendars do not know."""

    right = Right.READ_HOUSE
    queryset = ClosingDay.objects.all()
    serializer_class = ClosingDaySerializer
    filterset_class = filters_on(ClosingDay, "centre", "day")


urlpatterns = [
    path("parameters/", Parameters.as_view(), name="parameters"),
    path("closing-days/", ClosingDays.as_view(), name="closing-days"),
]
