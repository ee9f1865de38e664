from django_tables2 import Column

from backoffice.pages.tables import StatusColumn, Table, TimeColumn

TONES = {
    "reading": "info",
    "loading": "info",
    "needs a choice": "warning",
    "ready to load": "warning",
    "loaded": "good",
}


class UploadTable(Table):
    name = Column("File", linkify=True)
    title = Column("Kind", order_by="kind")
    status = StatusColumn(tones=TONES)
    message = Column("Result", orderable=False)
    sent_by = Column()
    sent_at = TimeColumn("Sent")
