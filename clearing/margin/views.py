from backoffice.access.roles import Right
from backoffice.pages.views import DetailPage
from clearing.margin.models import MarginCall, PoolVariation


class MarginCallPage(DetailPage):
    right = Right.READ
    queryset = MarginCall.objects.all()
    template_name = "pages/detail.html"


class PoolVariationPage(DetailPage):
    right = Right.READ
    queryset = PoolVariation.objects.all()
    template_name = "pages/detail.html"
