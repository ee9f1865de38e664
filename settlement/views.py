from backoffice.access.roles import Right
from backoffice.pages.views import DetailPage
from settlement.models import Cycle, Prefunding


class CyclePage(DetailPage):
    right = Right.READ
    queryset = Cycle.objects.all()
    template_name = "pages/detail.html"


class PrefundingPage(DetailPage):
    right = Right.READ
    queryset = Prefunding.objects.all()
    template_name = "pages/detail.html"
