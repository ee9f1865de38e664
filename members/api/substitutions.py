"""Changes of nostro bank."""

from datetime import date

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from members import substitution
from members.api.firms import MemberEndpoint
from members.api.serializing import DayField, ReasonSerializer, RecordSerializer, code_of
from members.authority import HOUSE_OR_FIRM
from members.filters import SubstitutionFilters
from members.identifiers import full_bic, validate_account
from members.models import NostroBank, Substitution
from members.views.substitutions import SUBSTITUTIONS
from rulebook.currencies import CLS_CURRENCIES
from rulebook.frankfurt import day_of


class SubstitutionSerializer(RecordSerializer):
    member = code_of("member")
    old_bank = code_of("old_bank")
    new_bank = code_of("new_bank")
    earliest_day = serializers.SerializerMethodField()

    class Meta:
        model = Substitution
        fields = "__all__"

    def get_earliest_day(self, move: Substitution) -> date | None:
        return substitution.earliest_day(move, day_of(self.context["view"].now))


class SubstitutionNoticeSerializer(serializers.Serializer[Substitution]):
    currency = serializers.ChoiceField(CLS_CURRENCIES)
    bank = serializers.CharField(max_length=12, help_text="The new bank's code or BIC.")
    account = serializers.CharField(validators=[validate_account])
    received_on = DayField(required=False, help_text="For staff who enter a letter.")

    def validate_bank(self, value: str) -> NostroBank:
        for bank in NostroBank.objects.all():
            if value == bank.code or full_bic(value) == full_bic(bank.bic):
                return bank
        raise serializers.ValidationError("No bank in the register has this code or BIC.")


class SubstitutionEndpoint(Endpoint):
    right = Right.READ
    write_right = HOUSE_OR_FIRM
    queryset = SUBSTITUTIONS
    serializer_class = SubstitutionSerializer


class Substitutions(SubstitutionEndpoint, ListEndpoint):
    """Changes of nostro bank, each with the earliest day on which it can take effect."""

    filterset_class = SubstitutionFilters


class OneSubstitution(SubstitutionEndpoint, DetailEndpoint):
    """One change of nostro bank."""


class GiveNotice(MemberEndpoint):
    """Give notice of a change of nostro bank in one currency."""

    write_right = HOUSE_OR_FIRM
    serializer_class = SubstitutionSerializer

    @extend_schema(request=SubstitutionNoticeSerializer, responses={201: SubstitutionSerializer})
    def post(self, call: Request, code: str) -> Response:
        member, notice = self.get_object(), self.read(SubstitutionNoticeSerializer)
        return self.answer(substitution.give_notice(member, **notice, actor=self.user, now=self.now), 201)


class Cancel(SubstitutionEndpoint):
    """Drop a notice that is not yet approved."""

    @extend_schema(request=ReasonSerializer)
    def post(self, call: Request, pk: int) -> Response:
        move, why = self.get_object(), self.read(ReasonSerializer)
        return self.answer(substitution.cancel(move, **why, actor=self.user, now=self.now))


urlpatterns = [
    path("members/<slug:code>/substitutions/", GiveNotice.as_view(), name="give-notice"),
    path("substitutions/", Substitutions.as_view(), name="substitutions"),
    path("substitutions/<int:pk>/", OneSubstitution.as_view(), name="substitution"),
    path("substitutions/<int:pk>/cancel/", Cancel.as_view(), name="cancel-substitution"),
]
