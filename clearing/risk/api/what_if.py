from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import UploadEndpoint
from backoffice.uploads.forms import conventions_in
from backoffice.uploads.serializers import TableOptionsSerializer
from clearing.margin.serializers import CoverSerializer
from clearing.market.serializers import BasisSerializer
from clearing.novation.desk import Decision
from clearing.risk.what_if import Trial, try_trades
from clearing.trades.readers import read_trades
from clearing.trades.serializers import ProjectionSerializer, ReasonSerializer

_AFTER = "With the trades that would be novated."
_WITH_ALL = "With the rejected trades too, as far as they can be valued."


class VerdictSerializer(serializers.Serializer[Decision]):
    trade_id = serializers.CharField(source="trade.trade_id")
    product = serializers.CharField()
    passes = serializers.SerializerMethodField()
    reasons = ReasonSerializer(many=True)

    def get_passes(self, decision: Decision) -> bool:
        return not decision.reasons


class CoverEffectSerializer(serializers.Serializer[Any]):
    pool = serializers.CharField(source="owner")
    before = CoverSerializer()
    after = CoverSerializer(help_text=_AFTER)
    with_all = CoverSerializer(help_text=_WITH_ALL)


class PaymentEffectSerializer(serializers.Serializer[Any]):
    """`excess` is what would be debited as prefunding."""

    member = serializers.CharField(source="owner")
    before = ProjectionSerializer()
    after = ProjectionSerializer(help_text=_AFTER)
    with_all = ProjectionSerializer(help_text=_WITH_ALL)


class WhatIfSerializer(serializers.Serializer[Trial]):
    snapshot = BasisSerializer()
    novation_is_open = serializers.BooleanField()
    trades = VerdictSerializer(source="decisions", many=True)
    known_ids = serializers.ListField(
        child=serializers.CharField(), help_text="The house has these already. Here they count as new."
    )
    covers = CoverEffectSerializer(many=True)
    payments = PaymentEffectSerializer(many=True, help_text="The USD and GBP payments that would change.")


class WhatIf(UploadEndpoint):
    """Try trades, in any form that novation takes, and store nothing. A member's side alone is judged."""

    right = Right.READ
    serializer_class = WhatIfSerializer
    atomic = False

    @extend_schema(parameters=[TableOptionsSerializer], request=None)
    def post(self, request: Request) -> Response:
        options = TableOptionsSerializer().run_validation(request.query_params)
        records = read_trades(self.upload.content, conventions_in(options))
        return self.answer(try_trades(records, user=self.user, now=self.now))
