"""Starting, following and answering post-trade events through the API."""

from typing import Any, ClassVar

from django.db.models import QuerySet
from django.urls import path
from django_filters import CharFilter
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.fields import NoteSerializer
from backoffice.api.filters import filters_on
from backoffice.api.services import ServiceEndpoint
from backoffice.pages.filters import IdFilter, MemberFilter
from clearing.lifecycle import consenting, terminating
from clearing.lifecycle.cessation import api as cessation
from clearing.lifecycle.compression import api as compression
from clearing.lifecycle.filters import EventFilters, SwapFilters
from clearing.lifecycle.holding import TRANSACTIONS
from clearing.lifecycle.lineage import lineage
from clearing.lifecycle.models import Designation, Event, NettingAgreement, NettingChoice
from clearing.lifecycle.netting import choosing
from clearing.lifecycle.serializers import answers, requests
from clearing.lifecycle.swaps import open_swaps
from clearing.lifecycle.transfers import asking
from clearing.trades.models import Transaction
from members.models import TransactionAccount


class Events(ListEndpoint):
    """Post-trade events, newest first. `awaiting=true` gives those that wait for your consent."""

    right = Right.READ
    queryset = Event.objects.defer("terms")
    serializer_class = answers.EventSerializer
    filterset_class = EventFilters


class OneEvent(DetailEndpoint):
    """An event with its consents, and your side of its transactions and cash."""

    right = Right.READ
    queryset = Event.objects.all()
    serializer_class = answers.WholeEventSerializer


class Step(ServiceEndpoint):
    right: ClassVar[Any] = Right.ACT_FOR_FIRM
    queryset: Any = Event.objects.all()
    serializer_class: Any = answers.WholeEventSerializer


class Consent(Step):
    """Consent to an event. With the last consent, margin is checked."""

    service, given = consenting.consent, requests.EventConsentSerializer


class Refuse(Step):
    """Withhold your consent, or as an operator the house's. Every party reads the note."""

    right = (Right.ACT_FOR_FIRM, Right.OPERATE)
    service, given = consenting.refuse, NoteSerializer


class Cancel(Step):
    """Ask to cancel. The event is cancelled once every member that has consented has asked."""

    service = consenting.cancel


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


class Agreements(ListEndpoint):
    """Netting agreements. Ask for one with the request `agree-netting`."""

    right = Right.READ
    queryset = NettingAgreement.objects.select_related("member")
    serializer_class = answers.NettingAgreementSerializer
    filterset_class = filters_on(NettingAgreement, member=MemberFilter())


class GiveNotice(Step):
    """End a netting agreement from the next business day."""

    queryset, serializer_class = Agreements.queryset, Agreements.serializer_class
    service = choosing.give_notice


class Choices(ListEndpoint):
    """The netting level of each account that has chosen one, and what is done each night."""

    right = Right.READ
    queryset = NettingChoice.objects.select_related("account")
    serializer_class = answers.NettingChoiceSerializer
    filterset_class = filters_on(NettingChoice, account=CharFilter("account__code", "iexact", max_length=40))


class Choose(OnAccount):
    """Choose an account's netting level, and whether all its swaps are netted each night."""

    serializer_class = Choices.serializer_class
    service, given = choosing.choose, requests.ChoosingSerializer


class Designations(ListEndpoint):
    """Swaps that wait for the night's netting. One that is designated after the cut-off waits a day."""

    right, write_right = Right.READ, Right.ACT_FOR_FIRM
    queryset = Designation.objects.all()
    serializer_class = answers.DesignationSerializer
    filterset_class = filters_on(Designation, "day", "method", transaction=IdFilter())

    @extend_schema(request=requests.DesignatingSerializer, responses=answers.DesignationSerializer(many=True))
    def post(self, request: Request) -> Response:
        made = choosing.designate(**self.read(requests.DesignatingSerializer), actor=self.user, now=self.now)
        return Response(self.get_serializer(made, many=True).data)


class Withdraw(Step):
    """Withdraw a designation before the cut-off."""

    queryset, serializer_class = Designations.queryset, Designations.serializer_class
    service = choosing.withdraw


urlpatterns = [
    path("events/", Events.as_view(), name="list"),
    path("events/<int:pk>/", OneEvent.as_view(), name="event"),
    path("events/<int:pk>/consent/", Consent.as_view(), name="consent"),
    path("events/<int:pk>/refuse/", Refuse.as_view(), name="refuse"),
    path("events/<int:pk>/cancel/", Cancel.as_view(), name="cancel"),
    *cessation.urlpatterns,
    path("open-swaps/", Swaps.as_view(), name="swaps"),
    path("transactions/<int:pk>/", OneTransaction.as_view(), name="transaction"),
    path("transfers/", Transfer.as_view(), name="transfer"),
    path("transactions/<int:pk>/lineage/", Lineage.as_view(), name="lineage"),
    path("transactions/<int:pk>/terminate/", Terminate.as_view(), name="terminate"),
    path("transactions/<int:pk>/split/", Split.as_view(), name="split"),
    path("transactions/<int:pk>/allocate/", Allocate.as_view(), name="allocate"),
    path("transactions/<int:pk>/convert/", Convert.as_view(), name="convert"),
    path("transaction-accounts/<slug:code>/transfer/", TransferAccount.as_view(), name="transfer-account"),
    path("transaction-accounts/<slug:code>/netting/", Choose.as_view(), name="choose"),
    path("netting-agreements/", Agreements.as_view(), name="agreements"),
    path("netting-agreements/<int:pk>/notice/", GiveNotice.as_view(), name="notice"),
    path("netting-choices/", Choices.as_view(), name="choices"),
    path("netting-designations/", Designations.as_view(), name="designations"),
    path("netting-designations/<int:pk>/withdraw/", Withdraw.as_view(), name="withdraw"),
    *compression.urlpatterns,
]
