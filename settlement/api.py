"""Cycles, prefunding, and what a member's home page shows, through the API."""

from django.db.models import QuerySet
from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from clearing.margin.pricing import Pricing
from members.models import Member
from rulebook.frankfurt import day_of
from settlement import serializers
from settlement.dues import dues
from settlement.filters import CycleFilters, PrefundingFilters
from settlement.headroom import headrooms
from settlement.incident_pages import api as incident_api
from settlement.liquidity import liquidity_outlook
from settlement.models import Cycle
from settlement.sheets import Sheet, visible_cycles
from settlement.views.members import projected_payments
from settlement.views.prefunding import PORTIONS


class CycleEndpoint(Endpoint):
    right = Right.READ
    queryset = Cycle.objects.all()

    def get_queryset(self) -> QuerySet[Cycle]:
        is_for_schema = getattr(self, "swagger_fake_view", False)
        return Cycle.objects.none() if is_for_schema else visible_cycles(self.user)


class Cycles(CycleEndpoint, ListEndpoint):
    """CLS cycles. A member sees those in which it has an amount."""

    serializer_class = serializers.CycleSerializer
    filterset_class = CycleFilters


class OneCycle(CycleEndpoint):
    """One cycle, with a line for each member and currency. A member sees only its own."""

    serializer_class = serializers.CycleSheetSerializer

    def get(self, request: Request, pk: int) -> Response:
        return self.answer(Sheet(self.get_object(), self.user))


class Portions(ListEndpoint):
    """Portions of prefunding, each with the projection that gave rise to it."""

    right = Right.READ
    queryset = PORTIONS
    serializer_class = serializers.PrefundingSerializer
    filterset_class = PrefundingFilters


class OnePortion(DetailEndpoint):
    """One portion of prefunding."""

    right = Right.READ
    queryset = PORTIONS
    serializer_class = serializers.PrefundingSerializer


class MemberEndpoint(Endpoint):
    right = Right.READ
    queryset = Member.objects.all()
    lookup_field = "code"


class Dues(MemberEndpoint):
    """What a member has to pay or will be debited: to which account, under which reference and by when."""

    serializer_class = serializers.DuesSerializer

    def get(self, request: Request, code: str) -> Response:
        return self.answer({"payments": dues(self.get_object(), day_of(self.now))})


class MemberHeadroom(MemberEndpoint):
    """A member's margin now, and its payments against its maximum amounts on the next two business days."""

    serializer_class = serializers.HeadroomSerializer

    def get(self, request: Request, code: str) -> Response:
        member, pricing = self.get_object(), Pricing.at(self.now)
        [headroom] = headrooms([member], pricing)
        pools = [
            {"pool": pool, "cover": cover, "snapshot": pricing.snapshot} for pool, cover in headroom.covers
        ]
        return self.answer(
            {"snapshot": pricing.snapshot, "pools": pools, "projections": headroom.projections}
        )


class ProjectedPayments(MemberEndpoint):
    """A member's USD and GBP payments against its maximum amounts, on every business day up to its last."""

    serializer_class = serializers.ProjectedPaymentsSerializer

    def get(self, request: Request, code: str) -> Response:
        snapshot, coming = projected_payments(self.get_object(), self.now)
        projections = [each for days in coming.values() for each in days]
        return self.answer({"snapshot": snapshot, "projections": projections})


class LiquidityOutlook(Endpoint):
    """The two largest payers and the largest nostro bank against own funds and swap lines, for ten days."""

    right = Right.READ_HOUSE
    serializer_class = serializers.LiquiditySerializer

    def get(self, request: Request) -> Response:
        snapshot, days = liquidity_outlook(self.now)
        return self.answer({"snapshot": snapshot, "days": days})


urlpatterns = [
    path("liquidity/", LiquidityOutlook.as_view(), name="liquidity"),
    path("cycles/", Cycles.as_view(), name="cycles"),
    path("cycles/<int:pk>/", OneCycle.as_view(), name="cycle"),
    path("prefunding/", Portions.as_view(), name="portions"),
    path("prefunding/<int:pk>/", OnePortion.as_view(), name="prefunding"),
    path("members/<slug:code>/dues/", Dues.as_view(), name="dues"),
    path("members/<slug:code>/headroom/", MemberHeadroom.as_view(), name="headroom"),
    path("members/<slug:code>/projected-payments/", ProjectedPayments.as_view(), name="projected"),
    *incident_api.urlpatterns,
]
