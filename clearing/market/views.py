from backoffice.access.roles import Right
from backoffice.pages.views import DetailPage
from clearing.market.models import Snapshot


class SnapshotPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = Snapshot.objects.all()
    template_name = "pages/detail.html"
