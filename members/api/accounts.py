"""Transaction accounts and clearing agents."""

from django.urls import path
from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.endpoints import ListEndpoint
from backoffice.api.filters import filters_on
from backoffice.pages.filters import MemberFilter
from members.accounts.filters import AccountFilters
from members.api.serializing import code_of
from members.models import ClearingAgency, StandardAgreement, TransactionAccount
from members.views.accounts import ACCOUNTS, AGENCIES


class TransactionAccountSerializer(serializers.ModelSerializer[TransactionAccount]):
    member = code_of("pool.member")
    pool = code_of("pool")
    agreement = serializers.IntegerField(source="pool.agreement_id", help_text="Sub pools share it.")
    kind = serializers.ChoiceField(StandardAgreement.Kind.choices, source="pool.agreement.kind")
    client_name = serializers.CharField(source="pool.agreement.client_name")
    client_lei = serializers.CharField(source="pool.agreement.client_lei")

    class Meta:
        model = TransactionAccount
        exclude = ["id"]


class ClearingAgencySerializer(serializers.ModelSerializer[ClearingAgency]):
    member = code_of("member")
    agent = code_of("agent")

    class Meta:
        model = ClearingAgency
        fields = ["member", "agent", "agent_pays", "valid_from", "valid_to"]


class Accounts(ListEndpoint):
    """Transaction accounts. Opening and closing one are asked for at `requests/`."""

    right = Right.READ
    queryset = ACCOUNTS
    serializer_class = TransactionAccountSerializer
    filterset_class = AccountFilters


class Agencies(ListEndpoint):
    """Appointments of clearing agents, past and present."""

    right = Right.READ
    queryset = AGENCIES
    serializer_class = ClearingAgencySerializer
    filterset_class = filters_on(
        ClearingAgency, member=MemberFilter(), agent=MemberFilter("agent", label="Agent")
    )


urlpatterns = [
    path("transaction-accounts/", Accounts.as_view(), name="accounts"),
    path("clearing-agents/", Agencies.as_view(), name="agencies"),
]
