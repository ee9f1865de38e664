from typing import Any

from rest_framework import serializers

from backoffice.api.fields import AmountField
from clearing.margin.serializers import PoolCoverSerializer
from clearing.market.serializers import BasisSerializer
from clearing.payments.serializers import PaymentSerializer
from clearing.trades.serializers import ProjectionSerializer
from rulebook.liquidity import Strain
from settlement.liquidity import LiquidityDay
from settlement.models import Cycle, Failure, Prefunding
from settlement.sheets import Line, Part, Sheet, State, Total


class CycleSerializer(serializers.ModelSerializer[Cycle]):
    class Meta:
        model = Cycle
        exclude = ["payments"]


class CyclePartSerializer(serializers.Serializer[Part]):
    cause = serializers.CharField(source="cause.name")
    clause = serializers.CharField(source="cause.clause")
    amount = AmountField(source="money.amount")


class CycleLineSerializer(serializers.Serializer[Line]):
    """Amounts are positive where the member receives."""

    member = serializers.CharField(source="position.member")
    currency = serializers.CharField(source="position.currency")
    net = AmountField(source="position.net.amount")
    paid = AmountField(source="paid.amount")
    outstanding = AmountField(source="position.balance.amount")
    state = serializers.ChoiceField([state.value for state in State])
    parts = CyclePartSerializer(many=True)
    payments = PaymentSerializer(many=True)


class CycleTotalSerializer(serializers.Serializer[Total]):
    currency = serializers.CharField()
    due = AmountField(source="due.amount")
    received = AmountField(source="received.amount")
    missing = AmountField(source="missing.amount")
    to_pay_out = AmountField(source="to_pay_out.amount")


class CycleFailureSerializer(serializers.ModelSerializer[Failure]):
    member = serializers.CharField()

    class Meta:
        model = Failure
        fields = ["member", "currency", "due", "unpaid", "recorded_at"]


class CycleSheetSerializer(serializers.Serializer[Sheet]):
    cycle = CycleSerializer()
    lines = CycleLineSerializer(many=True)
    failures = CycleFailureSerializer(many=True)
    totals = CycleTotalSerializer(many=True, help_text="Empty for a member.")
    obstacles = serializers.ListField(child=serializers.CharField(), help_text="Empty for a member.")


class PrefundingSerializer(serializers.ModelSerializer[Prefunding]):
    payment = PaymentSerializer()
    projection = ProjectionSerializer()
    snapshot = BasisSerializer()

    class Meta:
        model = Prefunding
        fields = ["id", "payment", "projection", "snapshot"]


class ProjectedPaymentsSerializer(serializers.Serializer[Any]):
    snapshot = BasisSerializer()
    projections = ProjectionSerializer(many=True)


class HeadroomSerializer(ProjectedPaymentsSerializer):
    pools = PoolCoverSerializer(many=True)


class DuesSerializer(serializers.Serializer[Any]):
    payments = PaymentSerializer(many=True)


class StrainSerializer(serializers.Serializer[Strain]):
    members = serializers.ListField(child=serializers.CharField(), help_text="The largest payer first.")
    bank = serializers.CharField()
    unpaid = AmountField(source="unpaid.amount")
    own_funds = AmountField(source="own_funds.amount")
    swap_lines = AmountField(source="swap_lines.amount", help_text="What is free on the others' lines.")
    shortfall = AmountField(source="shortfall.amount")


class LiquidityDaySerializer(serializers.Serializer[LiquidityDay]):
    day = serializers.DateField()
    currency = serializers.CharField()
    two_largest_payers = StrainSerializer(source="payers")
    largest_bank = StrainSerializer(source="bank")


class LiquiditySerializer(serializers.Serializer[Any]):
    snapshot = BasisSerializer()
    days = LiquidityDaySerializer(many=True)
