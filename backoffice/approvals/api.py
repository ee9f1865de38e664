"""Asking for changes and deciding on them, through the API."""

from typing import Any

from django.forms import BoundField
from django.urls import path
from django.utils.datastructures import MultiValueDict
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request as Call
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.fields import NoteSerializer
from backoffice.approvals import four_eyes
from backoffice.approvals.filters import RequestFilters
from backoffice.approvals.models import Request
from backoffice.approvals.registry import ACTIONS
from backoffice.approvals.views import REQUESTS


class RequestSerializer(serializers.ModelSerializer[Request]):
    member = serializers.CharField(source="member.code", allow_null=True)
    maker = serializers.CharField(source="maker.username")
    decided_by = serializers.CharField(source="decided_by.username", allow_null=True)

    class Meta:
        model = Request
        fields = "__all__"


class ArgumentsField(serializers.DictField):
    """An action's form fields, turned into what a browser would have sent."""

    def to_internal_value(self, data: Any) -> Any:
        arguments: MultiValueDict[str, str] = MultiValueDict()
        for name, value in super().to_internal_value(data).items():
            values = value if isinstance(value, list) else [value]
            if not all(isinstance(each, str | bool | None) for each in values):
                raise serializers.ValidationError({name: "Give a text, a number, or a list of them."})
            if texts := [str(each) for each in values if each is not None]:
                arguments.setlist(name, texts)
        return arguments


class AskSerializer(serializers.Serializer[Any]):
    action = serializers.ChoiceField(choices=sorted(ACTIONS))
    arguments = ArgumentsField()
    reason = serializers.CharField(max_length=2000)


class ArgumentSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    title = serializers.CharField(source="label")
    needed = serializers.BooleanField(source="field.required")
    help = serializers.CharField(source="help_text")
    choices = serializers.SerializerMethodField(help_text="Those that the console offers you, if any.")

    def get_choices(self, argument: BoundField) -> list[str]:
        return [str(value) for value, _ in getattr(argument.field, "choices", ()) if value != ""]


class ActionSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    title = serializers.CharField()
    arguments = ArgumentSerializer(many=True)


class OfferSerializer(serializers.Serializer[Any]):
    actions = ActionSerializer(many=True)


class RequestEndpoint(Endpoint):
    right = Right.READ
    queryset = REQUESTS
    serializer_class = RequestSerializer


class Requests(RequestEndpoint, ListEndpoint):
    """Four-eyes requests. A member sees those that its own users made."""

    filterset_class = RequestFilters

    @extend_schema(request=AskSerializer, responses={201: RequestSerializer})
    def post(self, call: Call) -> Response:
        """Ask for a change. This also needs the action's own right."""
        asked = self.read(AskSerializer)
        made = four_eyes.ask(
            asked["action"], asked["arguments"], reason=asked["reason"], maker=self.user, now=self.now
        )
        return self.answer(made, 201)


class OneRequest(RequestEndpoint, DetailEndpoint):
    """One request, with what it would change."""


class Approve(RequestEndpoint):
    """Approve another's request. If its facts have changed or it is too late, `status` says so."""

    write_right = Right.APPROVE

    @extend_schema(request=None)
    def post(self, call: Call, pk: int) -> Response:
        return self.answer(four_eyes.approve(self.get_object().pk, approver=self.user, now=self.now))


class Reject(RequestEndpoint):
    """Reject a request, and say why."""

    write_right = Right.APPROVE

    @extend_schema(request=NoteSerializer)
    def post(self, call: Call, pk: int) -> Response:
        request, note = self.get_object(), self.read(NoteSerializer)["note"]
        return self.answer(four_eyes.reject(request.pk, note=note, approver=self.user, now=self.now))


class Withdraw(RequestEndpoint):
    """Withdraw your own request."""

    @extend_schema(request=None)
    def post(self, call: Call, pk: int) -> Response:
        return self.answer(four_eyes.withdraw(self.get_object().pk, actor=self.user, now=self.now))


class Actions(Endpoint):
    """The changes that you may ask for, each with its arguments."""

    right = Right.READ
    serializer_class = OfferSerializer

    def get(self, call: Call) -> Response:
        offered = [
            {"name": name, "title": action.title, "arguments": list(action.form_for(self.user))}
            for name, action in sorted(ACTIONS.items())
            if self.user.may(action.right)
        ]
        return self.answer({"actions": offered})


urlpatterns = [
    path("request-actions/", Actions.as_view(), name="actions"),
    path("requests/", Requests.as_view(), name="list"),
    path("requests/<int:pk>/", OneRequest.as_view(), name="detail"),
    path("requests/<int:pk>/approve/", Approve.as_view(), name="approve"),
    path("requests/<int:pk>/reject/", Reject.as_view(), name="reject"),
    path("requests/<int:pk>/withdraw/", Withdraw.as_view(), name="withdraw"),
]
