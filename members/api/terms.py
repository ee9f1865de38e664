"""A member's terms in JSON."""

from typing import Any

from rest_framework import serializers

from backoffice.api.fields import MoneySerializer
from members.api.serializing import code_of


class TermSerializer(serializers.Serializer[Any]):
    valid_from = serializers.DateField()
    valid_to = serializers.DateField(allow_null=True)


class LicenceSerializer(TermSerializer):
    products = serializers.CharField()
    kind = serializers.CharField()
    currencies = serializers.ListField(child=serializers.CharField())
    cross_currency_swaps = serializers.BooleanField()
    is_restricted = serializers.BooleanField()


class SuspensionSerializer(TermSerializer):
    products = serializers.CharField()
    ground = serializers.CharField()


class NominationSerializer(TermSerializer):
    currency = serializers.CharField()
    bank = code_of("bank")
    account = serializers.CharField()


class LimitSerializer(TermSerializer):
    amount = MoneySerializer(source="money")


class MaximumAmountSerializer(LimitSerializer):
    member = code_of("member")


class TermsSerializer(serializers.Serializer[Any]):
    licences = LicenceSerializer(many=True)
    suspensions = SuspensionSerializer(many=True)
    accounts = NominationSerializer(many=True)
    maximum_amounts = LimitSerializer(many=True)
    swap_lines = LimitSerializer(many=True)


class LineTotalSerializer(serializers.Serializer[Any]):
    amount = MoneySerializer()
    drawn = MoneySerializer()
    free = MoneySerializer()


class LineUseSerializer(LineTotalSerializer):
    member = code_of("member")


class SwapLinesSerializer(serializers.Serializer[Any]):
    lines = LineUseSerializer(many=True)
    totals = LineTotalSerializer(many=True)
