"""The bodies of requests. Their fields are named as the arguments of the services."""

from typing import Any

from rest_framework import serializers

from backoffice.api.fields import AmountField
from clearing.lifecycle.models.netting import LEVELS, METHODS
from clearing.lifecycle.transfers.terms import MOST_PARTS, MOST_TRANSACTIONS, Ground
from rulebook.money import AMOUNT_LIMIT, CENT


def _notional(**options: Any) -> AmountField:
    return AmountField(min_value=CENT, max_value=AMOUNT_LIMIT - CENT, **options)


def _name(length: int, help_text: str = "") -> serializers.CharField:
    return serializers.CharField(max_length=length, required=False, allow_blank=True, help_text=help_text)


def transactions_field(*, required: bool = True) -> serializers.ListField:
    ids = serializers.IntegerField(min_value=1, max_value=2**63 - 1)
    return serializers.ListField(child=ids, min_length=1, max_length=MOST_TRANSACTIONS, required=required)


class EventConsentSerializer(serializers.Serializer[Any]):
    account = _name(40, "For a transfer, your account. Without one it is your first own account.")


class TerminationSerializer(serializers.Serializer[Any]):
    notional = _notional(required=False, help_text="The part that is meant. Without it, the whole.")


class ConversionSerializer(TerminationSerializer):
    reason = serializers.CharField(max_length=2000)
    to_account = _name(40, "Without one it is your first own account.")


class AccountTransferSerializer(serializers.Serializer[Any]):
    ground = serializers.ChoiceField(Ground.choices)
    to_member = _name(12, "Another member's code.")
    to_account = _name(40, "Or another of your own accounts.")
    priced = serializers.BooleanField(
        default=True, help_text="The receiver pays the price of the day before."
    )
    additional_amount = AmountField(
        min_value=CENT - AMOUNT_LIMIT,
        max_value=AMOUNT_LIMIT - CENT,
        required=False,
        help_text="Paid by the transferor, or if negative by the receiver.",
    )
    additional_currency = _name(3, "Needed only if the swaps settle in several currencies.")


class SwapTransferSerializer(AccountTransferSerializer, TerminationSerializer):
    transactions = transactions_field()


class SplitPartSerializer(serializers.Serializer[Any]):
    notional = _notional()
    reference = _name(100)


class AllocatedPartSerializer(serializers.Serializer[Any]):
    notional = _notional()
    account = _name(40, "The code, client identifier or client LEI of an account.")
    member = _name(12, "The client's member, if that is not you.")
    reference = _name(100)


class SplitSerializer(serializers.Serializer[Any]):
    parts = serializers.ListField(child=SplitPartSerializer(), max_length=MOST_PARTS)


class AllocationSerializer(serializers.Serializer[Any]):
    parts = serializers.ListField(child=AllocatedPartSerializer(), max_length=MOST_PARTS)


class ChoosingSerializer(serializers.Serializer[Any]):
    level = serializers.ChoiceField(LEVELS)
    nightly = serializers.ChoiceField(METHODS, required=False, allow_blank=True)


class DesignatingSerializer(serializers.Serializer[Any]):
    transactions = transactions_field()
    method = serializers.ChoiceField(METHODS, required=False)
