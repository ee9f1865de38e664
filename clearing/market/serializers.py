from typing import Any

from rest_framework import serializers

from backoffice.uploads.serializers import TableOptionsSerializer
from clearing.market.flags import Trouble
from clearing.market.models import Curve, Delivery, Observation, Snapshot


class MarketDataOptionsSerializer(TableOptionsSerializer):
    illustrative = serializers.BooleanField(default=False, help_text="Generated for show, not observed.")


class LoadedSerializer(serializers.Serializer[Any]):
    read = serializers.IntegerField()
    new = serializers.IntegerField()


class ObservationSerializer(serializers.ModelSerializer[Observation]):
    value = serializers.DecimalField(None, None, normalize_output=True)
    jumped_from = serializers.DecimalField(None, None, normalize_output=True, allow_null=True)
    is_replaced = serializers.BooleanField(help_text="A later revision has taken its place.")
    illustrative = serializers.BooleanField(source="delivery.illustrative")

    class Meta:
        model = Observation
        fields = "__all__"


class QuoteSerializer(ObservationSerializer):
    is_current = serializers.BooleanField(help_text="Young enough to price with.")


class MarketDeliverySerializer(serializers.ModelSerializer[Delivery]):
    sent_by = serializers.CharField(source="sent_by.username", allow_null=True)
    approved_by = serializers.CharField(source="approved_by.username", allow_null=True)

    class Meta:
        model = Delivery
        exclude = ["token"]


class BasisSerializer(serializers.ModelSerializer[Snapshot]):
    """The snapshot on which a figure was worked out."""

    class Meta:
        model = Snapshot
        fields = ["id", "day", "taken_at", "illustrative"]


class SnapshotSerializer(BasisSerializer):
    quotes = serializers.DictField(
        child=serializers.ListField(child=serializers.CharField()), help_text="Value and date, by series."
    )

    class Meta(BasisSerializer.Meta):
        fields = [*BasisSerializer.Meta.fields, "quotes", "curve_ids", "faults"]


class FitSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    quoted = serializers.CharField()
    repriced = serializers.FloatField(allow_null=True, help_text="What the curve gives, in the quote's unit.")
    unused = serializers.CharField(help_text="Why the quote was left out, if it was.")


class CurveSerializer(serializers.ModelSerializer[Curve]):
    fits = FitSerializer(many=True, source="inputs")

    class Meta:
        model = Curve
        fields = ["id", "name", "day", "terms", "zero_rates", "fits", "illustrative"]


class MarketFlagSerializer(serializers.Serializer[Any]):
    trouble = serializers.ChoiceField([each.value for each in Trouble])
    series = serializers.CharField()
    detail = serializers.CharField()
    observation = serializers.IntegerField(source="observation.pk", allow_null=True)
