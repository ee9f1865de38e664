"""Netting agreements, the choices of accounts, and swaps that are designated for the night."""

from django_filters import CharFilter
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import ListEndpoint
from backoffice.api.filters import filters_on
from backoffice.pages.filters import IdFilter, MemberFilter
from clearing.lifecycle.api.asking import OnAccount
from clearing.lifecycle.api.events import Step
from clearing.lifecycle.models import Designation, NettingAgreement, NettingChoice
from clearing.lifecycle.netting import choosing
from clearing.lifecycle.serializers import answers, requests


class Agreements(ListEndpoint):
    """Netting agreements. Ask for one with the request `agree-netting`."""

    right = Right.READ
    queryset = NettingAgreement.objects.select_related("member")
    serializer_class = answers.NettingAgreementSerializer
    filterset_class = filters_on(NettingAgreement, member=MemberFilter())


class GiveNotice(Step):
    """End a netting agreement from the next business day."""

    queryset, serializer_class = Agreements.queryset, Agreements.serializer_class
    service = choosing.give_notice


class Choices(ListEndpoint):
    """The netting level of each account that has chosen one, and what is done each night."""

    right = Right.READ
    queryset = NettingChoice.objects.select_related("account")
    serializer_class = answers.NettingChoiceSerializer
    filterset_class = filters_on(NettingChoice, account=CharFilter("account__code", "iexact", max_length=40))


class Choose(OnAccount):
    """Choose an account's netting level, and whether all its swaps are netted each night."""

    serializer_class = Choices.serializer_class
    service, given = choosing.choose, requests.ChoosingSerializer


class Designations(ListEndpoint):
    """Swaps that wait for the night's netting. One that is designated after the cut-off waits a day."""

    right, write_right = Right.READ, Right.ACT_FOR_FIRM
    queryset = Designation.objects.all()
    serializer_class = answers.DesignationSerializer
    filterset_class = filters_on(Designation, "day", "method", transaction=IdFilter())

    @extend_schema(request=requests.DesignatingSerializer, responses=answers.DesignationSerializer(many=True))
    def post(self, request: Request) -> Response:
        made = choosing.designate(**self.read(requests.DesignatingSerializer), actor=self.user, now=self.now)
        return Response(self.get_serializer(made, many=True).data)


class Withdraw(Step):
    """Withdraw a designation before the cut-off."""

    queryset, serializer_class = Designations.queryset, Designations.serializer_class
    service = choosing.withdraw
