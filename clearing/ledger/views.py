from backoffice.access.roles import Right
from backoffice.pages.views import DetailPage
from clearing.ledger.models import Entry


class EntryPage(DetailPage):
    right = Right.READ
    queryset = Entry.objects.all()
    template_name = "pages/detail.html"
