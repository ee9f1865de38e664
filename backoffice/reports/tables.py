from django_tables2 import Column

from backoffice.pages.tables import Table, TimeColumn


class ReportTable(Table):
    title = Column("Report", linkify=True, order_by="kind")
    member = Column(order_by="member__code")
    day = TimeColumn("Business day")
    headline = Column(orderable=False)
    published_at = TimeColumn("Published")


class PastReportTable(Table):
    due_time = TimeColumn("Due")
    member = Column()
    title = Column("Report", linkify=True)
    headline = Column("Summary")
