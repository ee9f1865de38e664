from django_tables2 import Column

from backoffice.pages.tables import DeadlineColumn, StatusColumn, Table, TimeColumn


class RequestTable(Table):
    id = Column("No.")
    summary = Column("Request", linkify=True)
    status = StatusColumn()
    member = Column()
    maker = Column("Asked by")
    made_at = TimeColumn("Asked")
    expires_at = DeadlineColumn("Deadline", waits=lambda request: request.status == "pending")
    decided_by = Column()
    decided_at = TimeColumn("Decided", visible=False)
    reason = Column(orderable=False, visible=False)
