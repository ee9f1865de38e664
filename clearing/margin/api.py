"""Margin through the API."""

from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.filters import filters_on
from backoffice.pages.filters import MemberFilter
from clearing.collateral.statement import valued_positions
from clearing.margin import filters, serializers
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.margin.views.calls import ASSESSMENTS, CALLS
from clearing.margin.views.cash import DAILY_CASH
from clearing.margin.views.variation import MARKS, VARIATIONS
from members.models import MarginPool
from members.pools import all_pools


class Pools(ListEndpoint):
    """Margin pools."""

    right = Right.READ
    queryset = all_pools()
    serializer_class = serializers.PoolOfMemberSerializer
    filterset_class = filters_on(MarginPool, "code", member=MemberFilter("agreement__member"))


class PoolCover(Endpoint):
    """A pool's requirement against its collateral, now. Without the market data for it, the answer is 422."""

    right = Right.READ
    queryset = all_pools()
    lookup_field = "code"
    serializer_class = serializers.PoolNowSerializer

    def get(self, request: Request, code: str) -> Response:
        pool, pricing = self.get_object(), Pricing.at(self.now)
        book = MarginBook([pool], pricing)
        held = valued_positions(pool, book.vault)
        return self.answer(
            {"pool": pool, "snapshot": pricing.snapshot, "cover": book.cover(pool), "holdings": held}
        )


class Calls(ListEndpoint):
    """Margin calls, each with its assessments and its direct debit."""

    right = Right.READ
    queryset = CALLS
    serializer_class = serializers.MarginCallSerializer
    filterset_class = filters.CallFilters


class OneCall(DetailEndpoint):
    """One margin call."""

    right = Right.READ
    queryset = CALLS
    serializer_class = serializers.MarginCallSerializer


class Assessments(ListEndpoint):
    """What each preliminary report and each call window found."""

    right = Right.READ
    queryset = ASSESSMENTS
    serializer_class = serializers.AssessmentSerializer
    filterset_class = filters.AssessmentFilters


class Variations(ListEndpoint):
    """Variation margin and interest by pool, day and segment, positive where the member gains."""

    right = Right.READ
    queryset = VARIATIONS
    serializer_class = serializers.PoolVariationSerializer
    filterset_class = filters.VariationFilters


class OneVariation(DetailEndpoint):
    """One pool's variation margin for a day and a segment. `marks/` has its transactions."""

    right = Right.READ
    queryset = VARIATIONS
    serializer_class = serializers.PoolVariationSerializer


class Marks(ListEndpoint):
    """Each transaction's daily mark, positive where the member gains."""

    right = Right.READ
    queryset = MARKS
    serializer_class = serializers.MarkSerializer
    filterset_class = filters.MarkFilters


class SwapCash(ListEndpoint):
    """What each close instructs under a pool's rate swaps, positive where the member receives."""

    right = Right.READ
    queryset = DAILY_CASH
    serializer_class = serializers.DailyCashSerializer
    filterset_class = filters.DailyCashFilters


class OneSwapCash(DetailEndpoint):
    """One close's cash under a pool's rate swaps."""

    right = Right.READ
    queryset = DAILY_CASH
    serializer_class = serializers.DailyCashSerializer


urlpatterns = [
    path("margin-pools/", Pools.as_view(), name="pools"),
    path("margin-pools/<slug:code>/", PoolCover.as_view(), name="pool"),
    path("margin-calls/", Calls.as_view(), name="calls"),
    path("margin-calls/<int:pk>/", OneCall.as_view(), name="call"),
    path("margin-assessments/", Assessments.as_view(), name="assessments"),
    path("variation-margin/", Variations.as_view(), name="variations"),
    path("variation-margin/<int:pk>/", OneVariation.as_view(), name="variation"),
    path("swap-cash/", SwapCash.as_view(), name="swap-cash"),
    path("swap-cash/<int:pk>/", OneSwapCash.as_view(), name="cash"),
    path("marks/", Marks.as_view(), name="marks"),
]
