"""Moving collateral through the API, and the custodian's side of it."""

from typing import Any

from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.fields import NoteSerializer
from clearing.collateral.models import Movement
from clearing.movements import asking, progress, serializers
from clearing.movements.filters import DeliveryFilters, MovementFilters
from clearing.movements.views.deliveries import DELIVERIES
from members.pools import all_pools
from rulebook.errors import Refused

MOVEMENTS = progress.MOVEMENTS.select_related(
    *("payment_in__member", "payment_out__member"),
    *("delivery_in__pool__agreement__member", "delivery_out__pool__agreement__member"),
)


class Ask(Endpoint):
    right = asking.MAY_ASK
    queryset = all_pools()
    lookup_field = "code"
    serializer_class = serializers.MovementSerializer
    kind: Movement.Kind
    body: type[Serializer[Any]]

    def post(self, request: Request, code: str) -> Response:
        pool, asked = self.get_object(), dict(self.read(self.body))
        if named := asked.get("target"):
            asked["target"] = self.get_queryset().filter(code=named).first()
            if asked["target"] is None:
                raise Refused(f"{pool.member} has no pool {named}.")
        return self.answer(asking.ask(self.kind, pool, **asked, actor=self.user, now=self.now), 201)


def _takes(body: type[Serializer[Any]]) -> Any:
    return extend_schema_view(
        post=extend_schema(request=body, responses={201: serializers.MovementSerializer})
    )


@_takes(serializers.DepositSerializer)
class Deposits(Ask):
    """Ask to deposit. For cash in the clearing currency, `payment_in` says at once where to pay."""

    kind, body = Movement.Kind.DEPOSIT, serializers.DepositSerializer


@_takes(serializers.WithdrawalSerializer)
class Withdrawals(Ask):
    """Ask to withdraw. The asset is reserved at once, or the answer is 422."""

    kind, body = Movement.Kind.WITHDRAWAL, serializers.WithdrawalSerializer


@_takes(serializers.CollateralSubstitutionSerializer)
class Substitutions(Ask):
    """Ask to replace one asset by another. The old one is released once the new one is in."""

    kind, body = Movement.Kind.SUBSTITUTION, serializers.CollateralSubstitutionSerializer


@_takes(serializers.TransferSerializer)
class Transfers(Ask):
    """Ask to move cash from the member's own pool to a client's, or between one client's sub pools."""

    kind, body = Movement.Kind.TRANSFER, serializers.TransferSerializer


class MovementEndpoint(Endpoint):
    right = Right.READ
    queryset = MOVEMENTS
    serializer_class = serializers.MovementSerializer


class Movements(MovementEndpoint, ListEndpoint):
    """Deposits, withdrawals, substitutions, transfers and returns of excess."""

    filterset_class = MovementFilters


class OneMovement(MovementEndpoint, DetailEndpoint):
    """One movement, with its payments and deliveries."""


class Approve(MovementEndpoint):
    """Approve a movement that someone else asked for. It is checked again."""

    write_right = asking.MAY_DECIDE

    @extend_schema(request=None)
    def post(self, request: Request, pk: int) -> Response:
        return self.answer(asking.approve(self.get_object(), actor=self.user, now=self.now))


class Reject(MovementEndpoint):
    """Reject a movement, and say why."""

    write_right = asking.MAY_DECIDE

    @extend_schema(request=NoteSerializer)
    def post(self, request: Request, pk: int) -> Response:
        return self.answer(
            asking.reject(self.get_object(), **self.read(NoteSerializer), actor=self.user, now=self.now)
        )


class Cancel(MovementEndpoint):
    """Call off a movement that is with no bank or custodian."""

    write_right = asking.MAY_ASK

    @extend_schema(request=None)
    def post(self, request: Request, pk: int) -> Response:
        return self.answer(asking.cancel(self.get_object(), actor=self.user, now=self.now))


class DeliveryEndpoint(Endpoint):
    right = (Right.READ, Right.CONFIRM_DELIVERIES)
    write_right = Right.CONFIRM_DELIVERIES
    queryset = DELIVERIES
    serializer_class = serializers.CustodyDeliverySerializer

    def get_queryset(self) -> QuerySet[Any]:
        """The custodian reads nothing else of the house, but all its own instructions."""
        answers = not getattr(self, "swagger_fake_view", False) and self.user.may(Right.CONFIRM_DELIVERIES)
        return DELIVERIES.all() if answers else super().get_queryset()


class Deliveries(DeliveryEndpoint, ListEndpoint):
    """Instructions to the custodian, which polls those with the status `instructed`."""

    filterset_class = DeliveryFilters


class Confirm(DeliveryEndpoint):
    """Confirm that the securities have moved. The same confirmation again changes nothing."""

    @extend_schema(request=serializers.CustodyConfirmationSerializer)
    def post(self, request: Request, pk: int) -> Response:
        delivery, stated = self.get_object(), self.read(serializers.CustodyConfirmationSerializer)
        return self.answer(progress.confirm_delivery(delivery, **stated, actor=self.user, now=self.now))


class Fail(DeliveryEndpoint):
    """Report that the instruction is cancelled for good."""

    @extend_schema(request=NoteSerializer)
    def post(self, request: Request, pk: int) -> Response:
        delivery, stated = self.get_object(), self.read(NoteSerializer)
        return self.answer(progress.fail_delivery(delivery, **stated, actor=self.user, now=self.now))


urlpatterns = [
    path("margin-pools/<slug:code>/deposits/", Deposits.as_view(), name="deposits"),
    path("margin-pools/<slug:code>/withdrawals/", Withdrawals.as_view(), name="withdrawals"),
    path("margin-pools/<slug:code>/substitutions/", Substitutions.as_view(), name="substitutions"),
    path("margin-pools/<slug:code>/transfers/", Transfers.as_view(), name="transfers"),
    path("collateral-movements/", Movements.as_view(), name="list"),
    path("collateral-movements/<int:pk>/", OneMovement.as_view(), name="detail"),
    path("collateral-movements/<int:pk>/approve/", Approve.as_view(), name="approve"),
    path("collateral-movements/<int:pk>/reject/", Reject.as_view(), name="reject"),
    path("collateral-movements/<int:pk>/cancel/", Cancel.as_view(), name="cancel"),
    path("deliveries/", Deliveries.as_view(), name="deliveries"),
    path("deliveries/<int:pk>/confirm/", Confirm.as_view(), name="confirm"),
    path("deliveries/<int:pk>/fail/", Fail.as_view(), name="fail"),
]
