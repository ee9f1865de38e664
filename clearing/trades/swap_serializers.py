from typing import Any

from rest_framework import serializers

from backoffice.api.fields import AmountField, MoneySerializer
from clearing.trades.models import CashFlow
from clearing.trades.swap_sides import Certainty


class FigureField(serializers.DecimalField):
    """With as many places as it has."""

    def __init__(self, **options: Any) -> None:
        super().__init__(max_digits=None, decimal_places=None, **options)


class SwapPeriodSerializer(serializers.Serializer[Any]):
    start = serializers.DateField()
    end = serializers.DateField()
    year_fraction = FigureField(allow_null=True)
    notional = AmountField(allow_null=True)
    rate_percent = FigureField(allow_null=True, help_text="Before the spread.")
    spread_bp = FigureField(help_text="For an FRA, minus its agreed rate.")
    is_fixed = serializers.BooleanField(help_text="Whether the rate is agreed or published, not forecast.")
    is_notional_fixed = serializers.BooleanField()


class SwapFixingSerializer(serializers.Serializer[Any]):
    series = serializers.CharField()
    day = serializers.DateField()


class SwapLevelSerializer(SwapFixingSerializer):
    level = FigureField()
    stands_in = serializers.BooleanField(help_text="The day's own was not out, so this is an earlier one.")


class SwapPaymentSerializer(serializers.Serializer[Any]):
    day = serializers.DateField()
    kind = serializers.CharField(help_text=", ".join(CashFlow.Kind.values))
    currency = serializers.CharField()
    amount = AmountField(allow_null=True, help_text="Positive where the member receives.")
    certainty = serializers.ChoiceField([each.value for each in Certainty])
    present_value = AmountField(allow_null=True, help_text="In the currency of the value. Null once due.")
    periods = SwapPeriodSerializer(many=True)
    fixings = SwapLevelSerializer(many=True)
    next_fixing = SwapFixingSerializer(allow_null=True)


class SwapPaymentsSerializer(serializers.Serializer[Any]):
    snapshot = serializers.IntegerField(source="snapshot.pk")
    illustrative = serializers.BooleanField(source="snapshot.illustrative")
    payments = SwapPaymentSerializer(many=True, source="lines")
    missing = serializers.CharField(help_text="Why figures are null, if market data is lacking.")


class CurveSensitivitySerializer(serializers.Serializer[Any]):
    curve = serializers.CharField()
    total = AmountField()
    by_tenor = serializers.DictField(child=AmountField())


class SwapValueSerializer(serializers.Serializer[Any]):
    snapshot = serializers.IntegerField(source="snapshot.pk")
    illustrative = serializers.BooleanField(source="snapshot.illustrative")
    present_value = MoneySerializer()
    curves = CurveSensitivitySerializer(many=True, help_text="Gains if zero rates rise by a basis point.")
    exchange_rate = AmountField(allow_null=True, help_text="The gain if the base currency rises by 1 %.")
