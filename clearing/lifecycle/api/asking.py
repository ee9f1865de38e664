"""Starting a termination, a split, an allocation or a transfer."""

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint
from clearing.lifecycle import terminating
from clearing.lifecycle.api.events import Step
from clearing.lifecycle.serializers import answers, requests
from clearing.lifecycle.transfers import asking
from clearing.trades.models import Transaction
from members.models import TransactionAccount


class OnTransaction(Step):
    queryset = Transaction.objects.all()


class Terminate(OnTransaction):
    """Propose to terminate a swap early, with the other side of its trade."""

    service, given = terminating.terminate, requests.TerminationSerializer


class Split(OnTransaction):
    """Split a swap within its account, and give the parts new references."""

    service, given = asking.split, requests.SplitSerializer


class Allocate(OnTransaction):
    """Allocate a bunched order from a suspension account to clients."""

    service, given = asking.allocate, requests.AllocationSerializer


class Convert(OnTransaction):
    """Ask the house to make a client's swap your own."""

    service, given = asking.convert, requests.ConversionSerializer


class Transfer(Endpoint):
    """Transfer a swap, a part of one or a portfolio, to another member or account."""

    right = Right.ACT_FOR_FIRM
    serializer_class = answers.WholeEventSerializer

    @extend_schema(request=requests.SwapTransferSerializer)
    def post(self, request: Request) -> Response:
        asked = self.read(requests.SwapTransferSerializer)
        return self.answer(asking.transfer(**asked, actor=self.user, now=self.now))


class OnAccount(Step):
    queryset = TransactionAccount.objects.all()
    lookup_field = "code"


class TransferAccount(OnAccount):
    """Transfer every open swap in an account."""

    service, given = asking.transfer_account, requests.AccountTransferSerializer
