from django_tables2 import Column

from backoffice.pages.tables import DeadlineColumn, MoneyColumn, NumberColumn, StatusColumn, Table

TONES = {
    "waiting": "warning",
    "overdue": "bad",
    "late, with reasons": "warning",
    "accepted by token": "good",
    "accepted": "good",
    "refused": "bad",
    "expired": "bad",
    "incomplete": "warning",
}


class AcceptanceTable(Table):
    trade = Column(linkify=lambda record: record.get_absolute_url(), order_by="trade__trade_id")
    member = Column()
    account = Column()
    client = Column(visible=False)
    product = Column(accessor="trade__product")
    notional = MoneyColumn("Notional", accessor="trade__base_amount", currency="trade__base_currency")
    status = StatusColumn("State", tones=TONES)
    deadline = DeadlineColumn(waits=lambda acceptance: acceptance.is_open, order_by="due_at")
    token = Column(visible=False)


class PackageTable(Table):
    name = Column("Package", linkify=True)
    size = NumberColumn()
    arrived = NumberColumn()
    status = StatusColumn("State", tones=TONES, orderable=False)
    due_at = DeadlineColumn("Whole by", waits=lambda package: package.gathering)
