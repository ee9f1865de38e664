from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from backoffice.api.fields import MoneySerializer
from clearing.lifecycle.models import Designation, Event, NettingAgreement, NettingChoice, Party
from clearing.lifecycle.overview import Overview
from clearing.lifecycle.wording import describe
from clearing.novation.positions import Position
from clearing.trades.models import Transaction


class LineSerializer(serializers.Serializer[Any]):
    role = serializers.CharField(help_text="ends, starts, ended, started, held or released")
    transaction = serializers.IntegerField(allow_null=True)
    account = serializers.CharField()
    terms = serializers.CharField()
    reference = serializers.CharField()


class EventCashSerializer(serializers.Serializer[Any]):
    purpose = serializers.CharField()
    account = serializers.CharField()
    money = MoneySerializer(
        help_text="Positive where the member receives. Indicative until the event's effect."
    )
    settles_on = serializers.DateField(allow_null=True)


class EventPartySerializer(serializers.ModelSerializer[Party]):
    member = serializers.CharField()

    class Meta:
        model = Party
        fields = ["member", "awaited", "consented_at", "cancelled_at"]


class EventSerializer(serializers.ModelSerializer[Event]):
    class Meta:
        model = Event
        exclude = ["terms", "proposer", "checked_at"]


class EventOverviewSerializer(serializers.Serializer[Any]):
    next_step = serializers.CharField()
    facts = serializers.DictField(child=serializers.CharField())
    parties = EventPartySerializer(many=True)
    transactions = LineSerializer(source="outline.lines", many=True)
    cash = EventCashSerializer(source="outline.cash", many=True)


class WholeEventSerializer(EventSerializer):
    details = serializers.SerializerMethodField()

    @extend_schema_field(EventOverviewSerializer)
    def get_details(self, event: Event) -> Any:
        view = self.context["view"]
        return EventOverviewSerializer(Overview(event, view.user, view.now)).data


class LineageStepSerializer(serializers.Serializer[Any]):
    event = EventSerializer()
    transactions = LineSerializer(many=True)


class LineageSerializer(serializers.Serializer[Any]):
    trade_id = serializers.CharField(source="transaction.trade", allow_null=True)
    reference = serializers.CharField()
    origin = LineageStepSerializer(allow_null=True)
    fate = LineageStepSerializer(allow_null=True)
    locked_by = EventSerializer(allow_null=True)


class NettingAgreementSerializer(serializers.ModelSerializer[NettingAgreement]):
    member = serializers.CharField()

    class Meta:
        model = NettingAgreement
        fields = "__all__"


class NettingChoiceSerializer(serializers.ModelSerializer[NettingChoice]):
    account = serializers.CharField()

    class Meta:
        model = NettingChoice
        fields = "__all__"


class DesignationSerializer(serializers.ModelSerializer[Designation]):
    class Meta:
        model = Designation
        fields = "__all__"


class OpenSwapSerializer(serializers.ModelSerializer[Transaction]):
    account = serializers.CharField()
    product = serializers.CharField(source="contract.product")
    description = serializers.SerializerMethodField()
    terms = serializers.JSONField(source="contract.stored_terms", help_text="Between BUYER and SELLER.")

    class Meta:
        model = Transaction
        fields = [
            "id",
            "trade",
            "account",
            "product",
            "side",
            "description",
            "terms",
            "novated_on",
            "maturity",
        ]

    def get_description(self, held: Transaction) -> str:
        return describe(Position.of(held))


class AnyTransactionSerializer(OpenSwapSerializer):
    class Meta(OpenSwapSerializer.Meta):
        fields = [*OpenSwapSerializer.Meta.fields, "ended_on"]
