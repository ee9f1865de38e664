"""What many serializers share. Money is always a string."""

from typing import Any

from rest_framework import serializers

from rulebook.money import Money


class AmountField(serializers.DecimalField):
    def __init__(self, **options: Any) -> None:
        super().__init__(**{"max_digits": 22, "decimal_places": 2, **options})


class MoneySerializer(serializers.Serializer[Money]):
    currency = serializers.CharField()
    amount = AmountField()

    def to_representation(self, instance: Money) -> dict[str, Any]:
        return super().to_representation(instance.rounded())


class NoteSerializer(serializers.Serializer[Any]):
    note = serializers.CharField(max_length=2000)
