"""Default cases. Their steps are four-eyes requests."""

from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint, UploadEndpoint
from backoffice.api.fields import AmountField
from backoffice.api.filters import filters_on
from backoffice.pages.filters import MemberFilter
from backoffice.uploads.forms import conventions_in
from backoffice.uploads.serializers import TableOptionsSerializer
from clearing.defaults.bonds import loading
from clearing.defaults.cases.actions import MANAGERS
from clearing.defaults.cases.steps import steps
from clearing.defaults.cases.views import CASES
from clearing.defaults.models import Case, Measure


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
