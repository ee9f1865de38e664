"""The default fund through the API."""

from typing import Any

from django.urls import path
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint, ListEndpoint
from backoffice.api.fields import AmountField, MoneySerializer
from backoffice.api.filters import filters_on
from backoffice.pages.filters import IdFilter, MemberFilter
from clearing.fund.holdings import Holding, holdings, sizing_on
from clearing.fund.models import Contribution, Sizing
from clearing.fund.views import CONTRIBUTIONS, SIZINGS
from clearing.risk.api.stress import ScenarioResultSerializer
from members.models import Member
from rulebook.frankfurt import day_of


class FundHoldingSerializer(serializers.Serializer[Holding]):
    member = serializers.CharField()
    currency = serializers.CharField(source="held.currency")
    contribution = AmountField(source="required.amount")
    held = AmountField(source="held.amount")
    coming = AmountField(source="coming.amount", help_text="Debited, and not yet confirmed.")
    leaving = AmountField(source="leaving.amount", help_text="Returned, and not yet confirmed.")
    held_by_group = serializers.DictField(child=MoneySerializer())


class DefaultFundSerializer(serializers.Serializer[Any]):
    size = AmountField(
        source="sizing.size", allow_null=True, help_text="In euros. Null before the first sizing."
    )
    holdings = FundHoldingSerializer(many=True)


class SizingSerializer(serializers.ModelSerializer[Sizing]):
    peak = ScenarioResultSerializer()

    class Meta:
        model = Sizing
        fields = "__all__"


class ContributionSerializer(serializers.ModelSerializer[Contribution]):
    member = serializers.CharField()
    due_on = serializers.DateField(source="sizing.due_on")

    class Meta:
        model = Contribution
        exclude = ["weights"]


class DefaultFund(Endpoint):
    """The fund's size today, and what each member has in it. A member sees only its own part."""

    right = Right.READ
    queryset = Member.objects.all()
    serializer_class = DefaultFundSerializer

    def get(self, request: Request) -> Response:
        sizing = sizing_on(day_of(self.now))
        return self.answer({"sizing": sizing, "holdings": holdings(sizing, self.get_queryset())})


class Sizings(ListEndpoint):
    """The approved sizes of the fund, in euros, each with the stress result behind it."""

    right = Right.READ_HOUSE
    queryset = SIZINGS
    serializer_class = SizingSerializer
    filterset_class = filters_on(Sizing, "last_day", "due_on")


class Contributions(ListEndpoint):
    """What each sizing asks of each member: `share` in euros, and `amount` in its clearing currency."""

    right = Right.READ
    queryset = CONTRIBUTIONS
    serializer_class = ContributionSerializer
    filterset_class = filters_on(Contribution, member=MemberFilter(), sizing=IdFilter())


urlpatterns = [
    path("default-fund/", DefaultFund.as_view(), name="overview"),
    path("default-fund/sizings/", Sizings.as_view(), name="sizings"),
    path("default-fund/contributions/", Contributions.as_view(), name="contributions"),
]
