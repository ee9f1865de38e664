"""Payments and the banks' files, through the API."""

from django.http import FileResponse
from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.roles import Right
from backoffice.api.downloads import DownloadEndpoint, answers_with_a_file
from backoffice.api.endpoints import DetailEndpoint, ListEndpoint, UploadEndpoint
from backoffice.api.filters import filters_on
from backoffice.pages.exports.downloads import attachment
from clearing.payments import inbox, serializers
from clearing.payments.filters import BankFileFilters, BreakFilters, PaymentFilters
from clearing.payments.models import HouseAccount, OrderFile
from clearing.payments.views.payments import PAYMENTS
from clearing.payments.views.statements import BREAKS, FILES


class Payments(ListEndpoint):
    """Payments to and from the house."""

    right = Right.READ
    queryset = PAYMENTS
    serializer_class = serializers.PaymentSerializer
    filterset_class = PaymentFilters


class OnePayment(DetailEndpoint):
    """One payment, with the banks' confirmations and the orders that were sent for it."""

    right = Right.READ
    queryset = PAYMENTS.prefetch_related("matches__entry")
    serializer_class = serializers.PaymentDetailSerializer


class Order(DownloadEndpoint):
    """The pacs.009 or pacs.010 message of a payment."""

    right = Right.READ
    queryset = OrderFile.objects.all()

    @answers_with_a_file
    def get(self, request: Request, pk: int) -> FileResponse:
        order = self.get_object()
        return attachment(order.name, order.content)


class BankFiles(ListEndpoint, UploadEndpoint):
    """The files that banks have sent."""

    right = Right.READ_HOUSE
    write_right = Right.SUBMIT_BANK_FILES
    queryset = FILES
    serializer_class = serializers.BankFileSerializer
    filterset_class = BankFileFilters

    def post(self, request: Request) -> Response:
        """Apply a notification, a statement or a rejection. The same content again changes nothing."""
        return self.answer(
            inbox.receive(self.upload.name, self.upload.content, actor=self.user, now=self.now)
        )


class OneBankFile(DetailEndpoint):
    """One bank file, with the booked entries that were new in it."""

    right = Right.READ_HOUSE
    queryset = FILES
    serializer_class = serializers.BankFileDetailSerializer


class Breaks(ListEndpoint):
    """Bank entries that no payment explains."""

    right = Right.READ_HOUSE
    queryset = BREAKS
    serializer_class = serializers.BreakSerializer
    filterset_class = BreakFilters


class OneBreak(DetailEndpoint):
    """One break."""

    right = Right.READ_HOUSE
    queryset = BREAKS
    serializer_class = serializers.BreakSerializer


class HouseAccounts(ListEndpoint):
    """The house's cash accounts, present and replaced."""

    right = Right.READ_HOUSE
    queryset = HouseAccount.objects.all()
    serializer_class = serializers.HouseAccountSerializer
    filterset_class = filters_on(HouseAccount, "use", "currency", "current")


urlpatterns = [
    path("payments/", Payments.as_view(), name="list"),
    path("payments/<int:pk>/", OnePayment.as_view(), name="detail"),
    path("payment-orders/<int:pk>/", Order.as_view(), name="order"),
    path("bank-files/", BankFiles.as_view(), name="files"),
    path("bank-files/<int:pk>/", OneBankFile.as_view(), name="file"),
    path("breaks/", Breaks.as_view(), name="breaks"),
    path("breaks/<int:pk>/", OneBreak.as_view(), name="break"),
    path("house-accounts/", HouseAccounts.as_view(), name="accounts"),
]
