"""The timetable through the API."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint, ListEndpoint
from backoffice.timetable.filters import JobRunFilters
from backoffice.timetable.models import JobRun
from backoffice.timetable.running import run_again


class JobRunSerializer(serializers.ModelSerializer[JobRun]):
    class Meta:
        model = JobRun
        fields = ["id", "day", "job", "title", "due_at", "status", "started_at", "late", "outcome"]


class Runs(ListEndpoint):
    """The jobs of each business day that has begun."""

    right = Right.READ_HOUSE
    queryset = JobRun.objects.all()
    serializer_class = JobRunSerializer
    filterset_class = JobRunFilters


class RunAgain(Endpoint):
    """Hand a failed job back to the next tick."""

    right = Right.OPERATE
    queryset = JobRun.objects.all()
    serializer_class = JobRunSerializer

    @extend_schema(request=None)
    def post(self, request: Request, pk: int) -> Response:
        run_again(self.get_object(), actor=self.user, now=self.now)
        return self.answer(self.get_object())


urlpatterns = [
    path("jobs/", Runs.as_view(), name="list"),
    path("jobs/<int:pk>/run-again/", RunAgain.as_view(), name="run-again"),
]
