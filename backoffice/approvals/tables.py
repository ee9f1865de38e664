from django_tables2 import Column

from backoffice.pages.tables import StatusColumn, Table, TimeColumn


class RequestTable(Table):
    id = Column("No.")
    summary = Column("Request", linkify=True)
    status = StatusColumn()
    member = Column()
    maker = Column("Asked by")
    made_at = TimeColumn("Asked")
    expires_at = TimeColumn("Deadline")
    decided_by = Column()
