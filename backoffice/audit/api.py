"""The audit trail through the API."""

from django.urls import path
from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.endpoints import ListEndpoint
from backoffice.audit.filters import AuditFilters
from backoffice.audit.models import AuditEntry
from backoffice.audit.views import ENTRIES


class AuditEntrySerializer(serializers.ModelSerializer[AuditEntry]):
    actor = serializers.CharField(source="actor.username", allow_null=True)
    subject_type = serializers.CharField(source="subject_type.model")

    class Meta:
        model = AuditEntry
        fields = "__all__"


class Trail(ListEndpoint):
    """Who changed what, when and why. Without an actor, the house's timetable acted."""

    right = Right.READ_HOUSE
    queryset = ENTRIES
    serializer_class = AuditEntrySerializer
    filterset_class = AuditFilters


urlpatterns = [path("audit/", Trail.as_view(), name="list")]
