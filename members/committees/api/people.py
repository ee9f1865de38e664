"""Committee members, deputies and market advisors."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint
from backoffice.api.services import ServiceEndpoint
from members.api.serializing import NoteField, OwnUserField, ReasonSerializer, RecordSerializer, code_of
from members.committees import leaving, nominating
from members.committees.filters import DelegateFilters
from members.committees.models import Delegate
from members.committees.models.papers import SECRETARY
from rulebook.committees import CRITERIA

DELEGATES = Delegate.objects.select_related("user", "member")


class DelegateSerializer(RecordSerializer):
    member = code_of("member")
    user = OwnUserField()
    meets_criteria = serializers.BooleanField(write_only=True)

    class Meta:
        model = Delegate
        fields = "__all__"
        read_only_fields = ["nominated_at", "status", "leaves_on", "awaits_successor", "note"]


class DelegateContactSerializer(RecordSerializer):
    class Meta:
        model = Delegate
        fields = ["phone", "compliance_email"]


class NomineeRejectionSerializer(serializers.Serializer[Any]):
    criterion = serializers.ChoiceField(list(CRITERIA), required=False)
    reason = NoteField(required=False)


class RecallSerializer(ReasonSerializer):
    has_left = serializers.BooleanField(default=False)


class Delegates(ListEndpoint):
    """Committee members, deputies and market advisors."""

    right = Right.READ
    write_right = Right.MANAGE_FIRM_ACCESS
    queryset = DELEGATES
    serializer_class = DelegateSerializer
    filterset_class = DelegateFilters

    @extend_schema(responses={201: DelegateSerializer})
    def post(self, call: Request) -> Response:
        """Nominate one of your firm's users."""
        return self.answer(
            nominating.nominate(**self.read(DelegateSerializer), actor=self.user, now=self.now), 201
        )


class OneDelegate(DetailEndpoint):
    """One committee member, deputy or market advisor."""

    right = Right.READ
    queryset = DELEGATES
    serializer_class = DelegateSerializer


class _Step(ServiceEndpoint):
    queryset = DELEGATES
    serializer_class = DelegateSerializer


class Reject(_Step):
    """Reject a nominee. Except for a market advisor, name the criterion and say why."""

    right = SECRETARY
    given = NomineeRejectionSerializer
    service = nominating.reject


class Suspend(_Step):
    """Suspend someone at once."""

    right = SECRETARY
    given = ReasonSerializer
    service = leaving.suspend


class Reinstate(_Step):
    """End a suspension."""

    right = SECRETARY
    given = ReasonSerializer
    service = nominating.reinstate


class Resign(_Step):
    """Give your notice."""

    right = Right.ACT_FOR_FIRM
    given = ReasonSerializer
    service = leaving.resign


class Recall(_Step):
    """Take your firm's delegate off, for an important reason or because they have left the firm."""

    right = Right.MANAGE_FIRM_ACCESS
    given = RecallSerializer
    service = leaving.recall


class ChangeContact(_Step):
    """Replace a delegate's contact details."""

    right = Right.ACT_FOR_FIRM
    given = DelegateContactSerializer
    service = nominating.change_contact


class SignUndertaking(_Step):
    """Sign your undertaking of secrecy as a market advisor."""

    right = Right.ACT_FOR_FIRM
    service = nominating.sign_undertaking


urlpatterns = [
    path("delegates/", Delegates.as_view(), name="people"),
    path("delegates/<int:pk>/", OneDelegate.as_view(), name="delegate"),
    path("delegates/<int:pk>/reject/", Reject.as_view(), name="reject"),
    path("delegates/<int:pk>/suspend/", Suspend.as_view(), name="suspend"),
    path("delegates/<int:pk>/reinstate/", Reinstate.as_view(), name="reinstate"),
    path("delegates/<int:pk>/resign/", Resign.as_view(), name="resign"),
    path("delegates/<int:pk>/recall/", Recall.as_view(), name="recall"),
    path("delegates/<int:pk>/contact/", ChangeContact.as_view(), name="contact"),
    path("delegates/<int:pk>/undertaking/", SignUndertaking.as_view(), name="undertaking"),
]
