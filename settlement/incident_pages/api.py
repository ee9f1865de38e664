from django.urls import path
from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint
from backoffice.api.fields import MoneySerializer
from settlement.incident_pages import tables
from settlement.incident_pages.records import CHARGES, DRAWINGS, FAILURES
from settlement.models import Charge, Drawing, Failure


class FailureSerializer(serializers.ModelSerializer[Failure]):
    day = serializers.DateField()
    member = serializers.CharField(source="member.code")
    state = serializers.CharField(help_text="owing, cleared or withdrawn")
    late_payment_reference = serializers.CharField(
        source="late_payment.reference", default=None, allow_null=True
    )

    class Meta:
        model = Failure
        fields = [
            "id",
            "day",
            "member",
            "currency",
            "due",
            "unpaid",
            "carried",
            "state",
            "late_payment_reference",
            "recorded_at",
            "cleared_at",
        ]


class DrawingSerializer(serializers.ModelSerializer[Drawing]):
    day = serializers.DateField(source="step_in.cycle.day")
    member = serializers.CharField(source="member.code")
    drawn = MoneySerializer(help_text="What the member pays on the near leg.")
    given = MoneySerializer(help_text="What it receives.")
    spread = MoneySerializer()
    status = serializers.CharField(help_text=", ".join(Drawing.Status.values))
    near_leg_reference = serializers.CharField(source="near_leg.reference")
    near_leg_deadline = serializers.DateTimeField(source="near_leg.deadline")

    class Meta:
        model = Drawing
        fields = [
            "id",
            "day",
            "member",
            "drawn",
            "given",
            "spread",
            "corresponds_to",
            "near_leg_reference",
            "near_leg_deadline",
            "far_day",
            "status",
        ]


class ChargeSerializer(serializers.ModelSerializer[Charge]):
    member = serializers.CharField(source="member.code")
    clause = serializers.CharField(source="cause.clause")
    state = serializers.CharField(help_text="Its payment's status, or withdrawn, or set off.")

    class Meta:
        model = Charge
        fields = [
            "id",
            "day",
            "member",
            "purpose",
            "clause",
            "currency",
            "amount",
            "explanation",
            "state",
            "payment",
            "made_at",
        ]


class FailureList(ListEndpoint):
    """Pay-ins that were not made in full by the cut-off."""

    right = Right.READ
    queryset = FAILURES
    serializer_class = FailureSerializer
    filterset_class = tables.FailureFilters


class OneFailure(DetailEndpoint):
    """One failure to pay."""

    right = Right.READ
    queryset = FAILURES
    serializer_class = FailureSerializer


class DrawingList(ListEndpoint):
    """The trade records of swaps under members' swap lines."""

    right = Right.READ
    queryset = DRAWINGS
    serializer_class = DrawingSerializer
    filterset_class = tables.DrawingFilters


class OneDrawing(DetailEndpoint):
    """One swap under a swap line."""

    right = Right.READ
    queryset = DRAWINGS
    serializer_class = DrawingSerializer


class ChargeList(ListEndpoint):
    """Penalties, costs, spreads, differences and shares of losses. Positive where the member receives."""

    right = Right.READ
    queryset = CHARGES
    serializer_class = ChargeSerializer
    filterset_class = tables.ChargeFilters


class OneCharge(DetailEndpoint):
    """One charge."""

    right = Right.READ
    queryset = CHARGES
    serializer_class = ChargeSerializer


urlpatterns = [
    path("failures/", FailureList.as_view(), name="failures"),
    path("failures/<int:pk>/", OneFailure.as_view(), name="failure"),
    path("drawings/", DrawingList.as_view(), name="drawings"),
    path("drawings/<int:pk>/", OneDrawing.as_view(), name="drawing"),
    path("charges/", ChargeList.as_view(), name="charges"),
    path("charges/<int:pk>/", OneCharge.as_view(), name="charge"),
]
