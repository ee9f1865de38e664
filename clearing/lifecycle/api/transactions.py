"""Transactions, whether a trade or an event started them."""

from django.db.models import QuerySet
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from clearing.lifecycle.filters import SwapFilters
from clearing.lifecycle.holding import TRANSACTIONS
from clearing.lifecycle.lineage import lineage
from clearing.lifecycle.serializers import answers
from clearing.lifecycle.swaps import open_swaps
from clearing.trades.models import Transaction


class Swaps(ListEndpoint):
    """Open swaps, whether a trade or an event started them."""

    right = Right.READ
    queryset = TRANSACTIONS
    serializer_class = answers.OpenSwapSerializer
    filterset_class = SwapFilters

    def get_queryset(self) -> QuerySet[Transaction]:
        held = super().get_queryset()
        return held if getattr(self, "swagger_fake_view", False) else held & open_swaps(self.now)


class OneTransaction(DetailEndpoint):
    """One transaction, open or ended, with its terms."""

    right = Right.READ
    queryset = TRANSACTIONS
    serializer_class = answers.AnyTransactionSerializer


class Lineage(Endpoint):
    """Where a transaction came from, what became of it, and any event that locks it."""

    right = Right.READ
    queryset = Transaction.objects.all()
    serializer_class = answers.LineageSerializer

    def get(self, request: Request, pk: int) -> Response:
        return self.answer(lineage(self.get_object(), self.user))
