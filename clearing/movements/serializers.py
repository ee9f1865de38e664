from typing import Any

from rest_framework import serializers

from backoffice.api.fields import AmountField
from clearing.collateral.identifiers import validate_asset, validate_isin
from clearing.collateral.models import Delivery, Movement
from clearing.movements.progress import next_step
from clearing.payments.serializers import PaymentSerializer
from rulebook.money import AMOUNT_LIMIT, CENT


def asset_field() -> serializers.CharField:
    return serializers.CharField(validators=[validate_asset], help_text="A currency's code, or an ISIN.")


def quantity_field() -> AmountField:
    return AmountField(min_value=CENT, max_value=AMOUNT_LIMIT - CENT, help_text="Cash, or a nominal amount.")


class DepositSerializer(serializers.Serializer[Any]):
    asset_in = asset_field()
    quantity_in = quantity_field()


class WithdrawalSerializer(serializers.Serializer[Any]):
    asset_out = asset_field()
    quantity_out = quantity_field()


class CollateralSubstitutionSerializer(DepositSerializer, WithdrawalSerializer):
    pass


class TransferSerializer(WithdrawalSerializer):
    target = serializers.CharField(max_length=40, help_text="The code of another of the member's pools.")


class CustodyConfirmationSerializer(serializers.Serializer[Any]):
    isin = serializers.CharField(validators=[validate_isin])
    nominal = quantity_field()
    reference = serializers.CharField(max_length=35, help_text="The custodian's own.")


class CustodyDeliverySerializer(serializers.ModelSerializer[Delivery]):
    pool = serializers.CharField()
    member_bic = serializers.CharField(source="pool.member.bic")
    isin = serializers.CharField(source="security_id")

    class Meta:
        model = Delivery
        exclude = ["security"]


class MovementSerializer(serializers.ModelSerializer[Movement]):
    pool = serializers.CharField()
    target = serializers.CharField(allow_null=True)
    asked_by = serializers.CharField(source="asked_by.username", allow_null=True)
    approved_by = serializers.CharField(source="approved_by.username", allow_null=True)
    payment_in = PaymentSerializer(allow_null=True)
    payment_out = PaymentSerializer(allow_null=True)
    delivery_in = CustodyDeliverySerializer(allow_null=True)
    delivery_out = CustodyDeliverySerializer(allow_null=True)
    next_step = serializers.SerializerMethodField()

    class Meta:
        model = Movement
        fields = "__all__"

    def get_next_step(self, movement: Movement) -> str:
        return next_step(movement)
