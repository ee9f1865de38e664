"""Alerts and notices through the API."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.fields import NoteSerializer
from backoffice.notices.alerts import dismiss
from backoffice.notices.filters import AlertFilters, NoticeFilters
from backoffice.notices.models import Alert, Notice
from backoffice.notices.views import NOTICES


class AlertSerializer(serializers.ModelSerializer[Alert]):
    class Meta:
        model = Alert
        fields = ["id", "title", "detail", "link", "raised_at", "cleared_at"]


class NoticeSerializer(serializers.ModelSerializer[Notice]):
    member = serializers.CharField(source="member.code")

    class Meta:
        model = Notice
        fields = ["id", "member", "subject", "body", "link", "sent_at"]


class Alerts(ListEndpoint):
    """What needs, or needed, an operator."""

    right = Right.READ_HOUSE
    queryset = Alert.objects.all()
    serializer_class = AlertSerializer
    filterset_class = AlertFilters


class Dismiss(Endpoint):
    """Dismiss an alert, and say what was done about it."""

    right = Right.OPERATE
    queryset = Alert.objects.all()
    serializer_class = AlertSerializer

    @extend_schema(request=NoteSerializer)
    def post(self, request: Request, pk: int) -> Response:
        dismiss(self.get_object(), note=self.read(NoteSerializer)["note"], actor=self.user, now=self.now)
        return self.answer(self.get_object())


class Notices(ListEndpoint):
    """What the house has told a member."""

    right = Right.READ
    queryset = NOTICES
    serializer_class = NoticeSerializer
    filterset_class = NoticeFilters


class OneNotice(DetailEndpoint):
    """One notice."""

    right = Right.READ
    queryset = NOTICES
    serializer_class = NoticeSerializer


urlpatterns = [
    path("alerts/", Alerts.as_view(), name="alerts"),
    path("alerts/<int:pk>/dismiss/", Dismiss.as_view(), name="dismiss"),
    path("notices/", Notices.as_view(), name="list"),
    path("notices/<int:pk>/", OneNotice.as_view(), name="detail"),
]
