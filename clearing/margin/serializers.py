from typing import Any

from rest_framework import serializers

from backoffice.api.fields import AmountField
from clearing.collateral.statement import Position
from clearing.margin.models import Assessment, DailyCash, MarginCall, Mark, PoolVariation
from clearing.market.serializers import BasisSerializer
from clearing.payments.serializers import PaymentSerializer
from clearing.trades.models import GROUPS
from members.models import MarginPool
from rulebook.cover import Cover
from rulebook.margin import GroupMargin


class GroupMarginSerializer(serializers.Serializer[GroupMargin]):
    group = serializers.ChoiceField(GROUPS)
    value_at_risk = AmountField(source="value_at_risk.amount")
    size_add_on = AmountField(source="size_add_on.amount")


class CoverSerializer(serializers.Serializer[Cover]):
    currency = serializers.CharField(source="collateral.currency")
    value_at_risk = AmountField(source="requirement.value_at_risk.amount")
    size_add_on = AmountField(source="requirement.size_add_on.amount")
    groups = GroupMarginSerializer(source="requirement.groups", many=True)
    unpaid_loss = AmountField(source="requirement.unpaid_loss.amount")
    settlement_compensation = AmountField(source="requirement.settlement_compensation.amount")
    supplementary = AmountField(source="requirement.supplementary.amount")
    requirement = AmountField(source="requirement.total.amount")
    collateral = AmountField(source="collateral.amount")
    on_its_way = AmountField(source="on_its_way.amount")
    headroom = AmountField(source="headroom.amount")
    shortfall = AmountField(source="shortfall.amount")


class PoolOfMemberSerializer(serializers.ModelSerializer[MarginPool]):
    member = serializers.CharField()
    currency = serializers.CharField(source="member.clearing_currency")
    kind = serializers.CharField(source="agreement.kind")

    class Meta:
        model = MarginPool
        fields = ["code", "member", "currency", "kind", "purpose", "closed_on"]


class PoolCoverSerializer(serializers.Serializer[Any]):
    pool = serializers.CharField()
    snapshot = BasisSerializer()
    cover = CoverSerializer()


class CollateralPositionSerializer(serializers.Serializer[Position]):
    asset = serializers.CharField()
    currency = serializers.CharField()
    held = AmountField()
    reserved = AmountField()
    market_value = AmountField(
        source="valued.market_value.amount", allow_null=True, help_text="Of what is not reserved."
    )
    haircut = AmountField(source="valued.haircut_percent", help_text="In percent.")
    counted = AmountField(source="valued.counted.amount", help_text="In the clearing currency.")
    remarks = serializers.ListField(source="valued.remarks", child=serializers.CharField())


class PoolNowSerializer(PoolCoverSerializer):
    holdings = CollateralPositionSerializer(many=True)


class AssessmentSerializer(PoolCoverSerializer, serializers.ModelSerializer[Assessment]):
    class Meta:
        model = Assessment
        fields = ["id", "pool", "day", "step", "at", "snapshot", "cover"]


class MarginCallSerializer(serializers.ModelSerializer[MarginCall]):
    assessment = AssessmentSerializer()
    preliminary = AssessmentSerializer(allow_null=True)
    payment = PaymentSerializer()

    class Meta:
        model = MarginCall
        fields = "__all__"


class PoolVariationSerializer(serializers.ModelSerializer[PoolVariation]):
    pool = serializers.CharField()
    pair = serializers.CharField(source="valuation.pair", allow_blank=True)
    currency = serializers.CharField(source="valuation.currency")
    day = serializers.DateField(source="valuation.day")
    settles_on = serializers.DateField(source="valuation.settles_on")
    snapshot = BasisSerializer(source="valuation.snapshot")

    class Meta:
        model = PoolVariation
        exclude = ["valuation"]


class MarkSerializer(serializers.ModelSerializer[Mark]):
    trade = serializers.IntegerField(source="transaction.trade_id", allow_null=True)
    trade_id = serializers.CharField(source="transaction.trade.trade_id", allow_null=True)
    currency = serializers.CharField(source="valuation.currency")
    account = serializers.CharField(source="transaction.account")
    day = serializers.DateField(source="valuation.day")
    settles_on = serializers.DateField(source="valuation.settles_on")

    class Meta:
        model = Mark
        exclude = ["valuation"]


class DailyCashSerializer(serializers.ModelSerializer[DailyCash]):
    pool = serializers.CharField()
    status = serializers.CharField()
    payment = PaymentSerializer(allow_null=True)

    class Meta:
        model = DailyCash
        fields = "__all__"
