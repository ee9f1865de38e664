from django.template.loader import render_to_string
from django_tables2 import Column

from backoffice.audit.models import AuditEntry
from backoffice.pages.tables import Table, TimeColumn


class AuditTable(Table):
    at = TimeColumn("When", linkify=True)
    actor = Column("Who", default="The house")
    action = Column("What")
    subject_label = Column("Record")
    changes = Column("Change")
    reason = Column("Why", orderable=False, default="")

    def render_changes(self, record: AuditEntry) -> str:
        return render_to_string("audit/changes.html", {"record": record})
