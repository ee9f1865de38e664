from backoffice.access.roles import Right
from backoffice.pages.views import DetailPage
from clearing.payments.models import BankFile, Break, Payment


class PaymentPage(DetailPage):
    right = Right.READ
    queryset = Payment.objects.all()
    template_name = "pages/detail.html"


class BankFilePage(DetailPage):
    right = Right.READ_HOUSE
    queryset = BankFile.objects.all()
    template_name = "pages/detail.html"


class BreakPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = Break.objects.all()
    template_name = "pages/detail.html"
