"""Reading the audit trail."""

from backoffice.access.roles import Right
from backoffice.audit.filters import AuditFilters
from backoffice.audit.models import AuditEntry
from backoffice.audit.tables import AuditTable
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage

ENTRIES = AuditEntry.objects.select_related("actor", "subject_type")


class Trail(ListPage):
    right = Right.READ_HOUSE
    queryset = ENTRIES
    table_class = AuditTable
    filterset_class = AuditFilters
    title = "Audit trail"
    empty_text = "Nobody has changed anything yet."
    lead = "Who changed what, when and why. The database refuses to alter an entry."


class EntryPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = ENTRIES
    template_name = "audit/entry.html"
