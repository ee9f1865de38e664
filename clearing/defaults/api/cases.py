"""Cases, porting requests, payments and the what-if. The steps of a case are four-eyes requests."""

from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint, UploadEndpoint
from backoffice.api.fields import AmountField
from backoffice.api.filters import filters_on
from backoffice.pages.filters import MemberFilter
from backoffice.uploads.forms import conventions_in
from backoffice.uploads.serializers import TableOptionsSerializer
from clearing.defaults.bonds import loading
from clearing.defaults.cases.actions import MANAGERS
from clearing.defaults.cases.steps import steps
from clearing.defaults.cases.views import CASES
from clearing.defaults.close_out.views import DUES
from clearing.defaults.close_out.what_if import suppose
from clearing.defaults.models import Case, Due, Election, Measure
from clearing.defaults.porting import elections
from clearing.defaults.porting.views import ELECTIONS
from clearing.risk.stressing import scenarios_in_force
from members.models import Member


class LayerSerializer(serializers.Serializer[Any]):
    layer = serializers.CharField()
    available = AmountField()
    used = AmountField()


class CascadeSerializer(serializers.Serializer[Any]):
    """Amounts are in euros."""

    loss = AmountField()
    layers = LayerSerializer(many=True)
    uncovered = AmountField()


class CaseTaskSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    due = serializers.DateTimeField(allow_null=True)


class CaseStepSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    state = serializers.CharField()
    tasks = CaseTaskSerializer(many=True)


class MeasureSerializer(serializers.ModelSerializer[Measure]):
    """The margins are the unit's Additional Margin."""

    kind = serializers.CharField(source="event.kind")
    made_at = serializers.DateTimeField(source="event.closed_at")
    takers = serializers.ListField(source="takers.all", child=serializers.CharField())
    price_source = serializers.CharField()
    currency = serializers.CharField()

    class Meta:
        model = Measure
        exclude = ["case"]


class CaseSerializer(serializers.ModelSerializer[Case]):
    member = serializers.CharField(source="member.code")
    ground = serializers.CharField()
    terminated_at = serializers.DateTimeField()

    class Meta:
        model = Case
        fields = ["id", "member", "ground", "circumstances", "terminated_at", "election_cut_off", "closed_at"]


class CaseDetailSerializer(CaseSerializer):
    steps = serializers.SerializerMethodField()
    measures = MeasureSerializer(many=True)
    waterfall = CascadeSerializer(source="waterfall.cascade", allow_null=True)

    class Meta(CaseSerializer.Meta):
        fields = [*CaseSerializer.Meta.fields, "steps", "measures", "waterfall"]

    @extend_schema_field(CaseStepSerializer(many=True))
    def get_steps(self, case: Case) -> Any:
        return CaseStepSerializer(steps(case, self.context["view"].now), many=True).data


class Cases(ListEndpoint):
    """The defaults of members."""

    right = Right.READ_HOUSE
    queryset = CASES
    serializer_class = CaseSerializer
    filterset_class = filters_on(Case, "ground", member=MemberFilter())


class CaseDetail(DetailEndpoint):
    """A default's steps, what was done with its portfolio and, once it is applied, its waterfall."""

    right = Right.READ_HOUSE
    queryset = CASES
    serializer_class = CaseDetailSerializer


class LoadBonds(UploadEndpoint):
    """Load the table of the defaulter's bond transactions, or that of the members who deal in bonds."""

    right = MANAGERS
    queryset = CASES
    serializer_class = CaseDetailSerializer

    @extend_schema(request={"application/octet-stream": bytes}, parameters=[TableOptionsSerializer])
    def post(self, request: Request, pk: int) -> Response:
        case = self.get_object()
        conventions = conventions_in(TableOptionsSerializer().run_validation(request.query_params))
        loading.load(case, self.upload.content, conventions, actor=self.user, now=self.now)
        return self.answer(case)


class PortingRequestSerializer(serializers.ModelSerializer[Election]):
    client_name = serializers.CharField(source="agreement.client_name")
    client_lei = serializers.CharField(source="agreement.client_lei")
    choice = serializers.CharField()
    replacement = serializers.CharField(source="replacement.code", allow_null=True)
    answer_by = serializers.DateTimeField(source="case.acceptance_cut_off")
    status = serializers.CharField()

    class Meta:
        model = Election
        fields = [
            "id",
            "client_name",
            "client_lei",
            "choice",
            "replacement",
            "received_at",
            "answer_by",
            "status",
        ]


class PortingAnswerSerializer(serializers.Serializer[Any]):
    accept = serializers.BooleanField()


class Elections(ListEndpoint):
    """The clients of a terminated member that have asked your firm to take them on."""

    right = Right.READ
    queryset = ELECTIONS
    serializer_class = PortingRequestSerializer
    filterset_class = filters_on(Election, "choice", "status")


class Answer(Endpoint):
    """Accept or decline a client, with all its sub pools. The answer is final."""

    right = Right.ACT_FOR_FIRM
    queryset = ELECTIONS
    serializer_class = PortingRequestSerializer

    @extend_schema(request=PortingAnswerSerializer)
    def post(self, request: Request, pk: int) -> Response:
        election, given = self.get_object(), request.data
        # A form that leaves a checkbox out would otherwise say no.
        if not (hasattr(given, "keys") and "accept" in given):
            raise serializers.ValidationError({"accept": "Say true or false."})
        accept = self.read(PortingAnswerSerializer)["accept"]
        return self.answer(elections.answer(election, accept=accept, actor=self.user, now=self.now))


class DefaultPaymentSerializer(serializers.ModelSerializer[Due]):
    member = serializers.CharField(source="member.code")
    currency = serializers.CharField()
    payment = serializers.CharField(source="payment.reference", allow_null=True)
    state = serializers.CharField()

    class Meta:
        model = Due
        fields = [
            "id",
            "member",
            "purpose",
            "currency",
            "amount",
            "explanation",
            "made_at",
            "payment",
            "state",
        ]


class Dues(ListEndpoint):
    """Auction prices, bonds, assessments and penalties. Positive amounts are paid to the member."""

    right = Right.READ
    queryset = DUES
    serializer_class = DefaultPaymentSerializer
    filterset_class = filters_on(Due, "purpose", "currency", member=MemberFilter())


class TwoDefaultsSerializer(serializers.Serializer[Any]):
    first = serializers.SlugRelatedField("code", queryset=Member.objects.all())
    second = serializers.SlugRelatedField("code", queryset=Member.objects.all())
    scenario = serializers.SlugRelatedField("name", queryset=scenarios_in_force(), required=False)


class SuppositionSerializer(serializers.Serializer[Any]):
    scenario = serializers.CharField()
    cascades = CascadeSerializer(many=True, help_text="One for each member, in the order given.")
    together = CascadeSerializer()


class WhatIf(Endpoint):
    """The waterfall if two members defaulted today, in a stress scenario. Nothing is stored."""

    right = Right.MANAGE_RISK
    serializer_class = SuppositionSerializer

    @extend_schema(parameters=[TwoDefaultsSerializer])
    def get(self, request: Request) -> Response:
        query = TwoDefaultsSerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        chosen = query.validated_data
        return self.answer(suppose([chosen["first"], chosen["second"]], chosen.get("scenario"), self.now))
