from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from backoffice.access.roles import Right
from backoffice.api.fields import AmountField
from clearing.trades.models import CashFlow, Trade, Transaction
from clearing.trades.views import transactions_of
from rulebook.maximum_amounts import Projection
from rulebook.reasons import Code


class ReasonSerializer(serializers.Serializer[Any]):
    code = serializers.ChoiceField([code.value for code in Code])
    rule = serializers.CharField()
    message = serializers.CharField()


class TradeDecisionSerializer(serializers.ModelSerializer[Trade]):
    reasons = serializers.SerializerMethodField()

    class Meta:
        model = Trade
        fields = ["id", "trade_id", "submission", "product", "status", "decided_at", "reasons"]

    @extend_schema_field(ReasonSerializer(many=True))
    def get_reasons(self, trade: Trade) -> Any:
        reasons = trade.reasons_for(self.context["request"].user)
        return ReasonSerializer(reasons, many=True).data if reasons else []


class TradeSerializer(TradeDecisionSerializer):
    buyer = serializers.CharField(allow_null=True)
    seller = serializers.CharField(allow_null=True)

    class Meta:
        model = Trade
        exclude = ["record", "fingerprint"]


class CashFlowSerializer(serializers.ModelSerializer[CashFlow]):
    class Meta:
        model = CashFlow
        fields = ["day", "currency", "amount", "kind"]


class TransactionSerializer(serializers.ModelSerializer[Transaction]):
    member = serializers.CharField(source="pool.member")
    account = serializers.CharField()
    pool = serializers.CharField()
    flows = CashFlowSerializer(many=True, help_text="Positive where the member receives.")

    class Meta:
        model = Transaction
        exclude = ["trade", "contract"]


class TradeDetailSerializer(TradeSerializer):
    record = serializers.SerializerMethodField()
    transactions = serializers.SerializerMethodField()

    class Meta:
        model = Trade
        exclude = ["fingerprint"]

    def get_record(self, trade: Trade) -> dict[str, Any]:
        """As it came in. Only the house's staff see the parties' accounts and credit limit tokens."""
        is_staff = self.context["request"].user.may(Right.READ_HOUSE)
        return {name: content for name, content in trade.record.items() if is_staff or name != "bookings"}

    @extend_schema_field(TransactionSerializer(many=True))
    def get_transactions(self, trade: Trade) -> Any:
        return TransactionSerializer(transactions_of(trade, self.context["request"].user), many=True).data


class ProjectionSerializer(serializers.Serializer[Projection]):
    """Amounts are positive where the member pays."""

    day = serializers.DateField()
    currency = serializers.CharField(source="maximum.currency")
    trade_flows = AmountField(source="trade_flows.amount")
    forecast_variation = AmountField(source="forecast_variation.amount")
    prefunded = AmountField(source="prefunded.amount")
    obligation = AmountField(source="obligation.amount")
    maximum = AmountField(source="maximum.amount")
    excess = AmountField(source="excess.amount")
