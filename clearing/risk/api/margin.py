from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint, ListEndpoint
from backoffice.api.fields import AmountField
from clearing.margin.serializers import PoolCoverSerializer
from clearing.risk.backtesting import coverages
from clearing.risk.explaining import GroupRisk, LineChange, Outcome, Part, explain
from clearing.risk.filters import BacktestFilters
from clearing.risk.models import Backtest
from clearing.risk.views.margin import BACKTESTS
from members.pools import all_pools
from rulebook.backtesting import Coverage
from rulebook.frankfurt import day_of


class ScenarioOutcomeSerializer(serializers.Serializer[Outcome]):
    day = serializers.DateField(help_text="The day on which the move ended.")
    stressed = serializers.BooleanField()
    loss = AmountField(source="loss.amount")
    weight = serializers.FloatField(help_text="Its part in the value at risk.")


class TradePartSerializer(serializers.Serializer[Part]):
    trade = serializers.IntegerField(source="transaction.trade_id", allow_null=True)
    trade_id = serializers.CharField(source="transaction.trade.trade_id", allow_null=True)
    side = serializers.CharField(source="transaction.side")
    amount = AmountField(source="amount.amount")


class GroupRiskSerializer(serializers.Serializer[GroupRisk]):
    group = serializers.CharField()
    value_at_risk = AmountField(source="value_at_risk.amount")
    heaviest = TradePartSerializer(many=True)
    other_trades = AmountField(source="other_trades.amount", help_text="The rest of the value at risk.")
    scenarios = ScenarioOutcomeSerializer(source="outcomes", many=True, help_text="The worst first.")


class LineChangeSerializer(serializers.Serializer[LineChange]):
    """`then` and the three changes add up to `now`."""

    item = serializers.CharField()
    then = AmountField(source="then.amount")
    house = AmountField(source="house.amount", help_text="Parameters, and margin that the house has set.")
    market = AmountField(source="market.amount", help_text="Prices, scenarios and the passing of time.")
    trades = AmountField(source="trades.amount")
    now = AmountField(source="now.amount")


class ExplanationSerializer(PoolCoverSerializer):
    since = serializers.DateField(
        source="since.day", allow_null=True, help_text="The last close before today."
    )
    changes = LineChangeSerializer(many=True)
    groups = GroupRiskSerializer(many=True)


class CoverageSerializer(serializers.Serializer[Coverage]):
    days = serializers.IntegerField()
    breaches = serializers.IntegerField()
    percent = serializers.DecimalField(5, 2, allow_null=True)
    p_value = serializers.FloatField(
        help_text="Kupiec's, for the worst of the five series of every fifth day."
    )
    fails = serializers.BooleanField()


class BacktestSerializer(serializers.ModelSerializer[Backtest]):
    pool = serializers.CharField()
    held_until = serializers.DateField(source="end_snapshot.day")
    breached = serializers.BooleanField()

    class Meta:
        model = Backtest
        fields = ["id", "pool", "day", "held_until", "currency", "margin", "loss", "breached"]


class PoolEndpoint(Endpoint):
    right = Right.READ
    queryset = all_pools()
    lookup_field = "code"


class Explain(PoolEndpoint):
    """A pool's requirement, its scenarios, its heaviest trades and its change, in the clearing currency."""

    serializer_class = ExplanationSerializer

    def get(self, request: Request, code: str) -> Response:
        return self.answer(explain(self.get_object(), self.now))


class PoolCoverage(PoolEndpoint):
    """A pool's breaches in the last 250 business days' backtests, and the Kupiec test."""

    serializer_class = CoverageSerializer

    def get(self, request: Request, code: str) -> Response:
        pool = self.get_object()
        return self.answer(coverages([pool.pk], day_of(self.now))[pool.pk])


class Backtests(ListEndpoint):
    """Each close's Additional Margin against what that portfolio lost over the next five business days."""

    right = Right.READ
    queryset = BACKTESTS
    serializer_class = BacktestSerializer
    filterset_class = BacktestFilters
