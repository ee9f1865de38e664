from rest_framework import serializers

from backoffice.api.fields import AmountField
from clearing.payments.models import BankEntry, BankFile, Break, HouseAccount, Match, OrderFile, Payment


class HouseAccountSerializer(serializers.ModelSerializer[HouseAccount]):
    class Meta:
        model = HouseAccount
        fields = "__all__"


class PaymentSerializer(serializers.ModelSerializer[Payment]):
    member = serializers.CharField(allow_null=True)
    clause = serializers.CharField(source="cause.clause")
    outstanding = AmountField(source="outstanding.amount")
    house_account = HouseAccountSerializer()

    class Meta:
        model = Payment
        exclude = ["contra_account", "contra_due"]


class ConfirmationSerializer(serializers.ModelSerializer[Match]):
    booked_at = serializers.DateTimeField(source="entry.booked_at")
    bank_reference = serializers.CharField(source="entry.bank_reference")

    class Meta:
        model = Match
        fields = ["amount", "booked_at", "bank_reference"]


class OrderSerializer(serializers.ModelSerializer[OrderFile]):
    class Meta:
        model = OrderFile
        fields = ["id", "name", "spooled_at", "withdrawn_at"]


class PaymentDetailSerializer(PaymentSerializer):
    confirmations = ConfirmationSerializer(source="matches", many=True)
    orders = OrderSerializer(source="order_files", many=True)


class BankFileSerializer(serializers.ModelSerializer[BankFile]):
    sent_by = serializers.CharField(source="sent_by.username", allow_null=True)

    class Meta:
        model = BankFile
        exclude = ["content"]


class BankEntrySerializer(serializers.ModelSerializer[BankEntry]):
    class Meta:
        model = BankEntry
        fields = "__all__"


class BankFileDetailSerializer(BankFileSerializer):
    entries = BankEntrySerializer(many=True)


class BreakSerializer(serializers.ModelSerializer[Break]):
    entry = BankEntrySerializer()

    class Meta:
        model = Break
        fields = "__all__"
