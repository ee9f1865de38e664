"""Payments and their orders."""

from typing import Any

from django.http import HttpRequest

from backoffice.access.roles import Right
from backoffice.pages.exports.downloads import attachment
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage, Page
from clearing.ledger.views import entries_table
from clearing.payments.filters import PaymentFilters
from clearing.payments.models import OrderFile, Payment
from clearing.payments.tables import PaymentTable

PAYMENTS = Payment.objects.select_related("member", "house_account")


class Payments(ListPage):
    right = Right.READ
    title = "Payments"
    lead = "Cash on its way to and from the house. It counts once a bank has confirmed it."
    queryset = PAYMENTS
    table_class = PaymentTable
    filterset_class = PaymentFilters
    empty_text = "No payment has been issued yet."


class PaymentPage(DetailPage):
    right = Right.READ
    queryset = PAYMENTS
    template_name = "payments/payment.html"

    def get_title(self) -> str:
        return f"{self.record.cause.title} {self.record}"

    def context(self) -> dict[str, Any]:
        return {
            "matches": self.record.matches.select_related("entry__file").defer("entry__file__content"),
            "orders": self.record.order_files.defer("content"),
            "entries": entries_table(self.record),
        }


class Download(Page):
    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> Any:
        return attachment(self.record.name, self.record.content)


class OrderDownload(Download):
    right = Right.READ
    queryset = OrderFile.objects.all()
