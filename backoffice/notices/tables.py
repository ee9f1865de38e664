from django_tables2 import Column

from backoffice.pages.tables import StatusColumn, Table, TimeColumn


class AlertTable(Table):
    state = StatusColumn()
    title = Column("Alert", linkify=True)
    detail = Column(orderable=False)
    raised_at = TimeColumn("Raised")
    cleared_at = TimeColumn("Cleared")


class NoticeTable(Table):
    sent_at = TimeColumn("Sent")
    member = Column(order_by="member__code")
    subject = Column(linkify=True)


class PastAlertTable(Table):
    title = Column("Alert", linkify=True)
    raised_at = TimeColumn("Raised")
    cleared = TimeColumn(default="Still open")


class PastNoticeTable(Table):
    sent_at = TimeColumn("Sent")
    member = Column()
    subject = Column(linkify=True)
