from django_tables2 import Column

from backoffice.pages.tables import MoneyColumn, StatusColumn, Table, TimeColumn
from clearing.novation.models import Backload

TONES = {"received": "info", "pending for margin": "bad", "cancelled": "quiet"}


class BackloadTable(Table):
    trade = Column(linkify=lambda record: record.get_absolute_url(), order_by="trade__trade_id")
    buyer = Column(accessor="trade__buyer")
    seller = Column(accessor="trade__seller")
    product = Column(accessor="trade__product")
    notional = MoneyColumn("Notional", accessor="trade__base_amount", currency="trade__base_currency")
    traded_on = TimeColumn("Traded on", accessor="trade__trade_date")
    state = StatusColumn("State", accessor="state__label", tones=TONES, orderable=False)
    day = TimeColumn("Cycle of")
    cancellation = Column(accessor="pk", orderable=False)

    def render_cancellation(self, record: Backload) -> str:
        if not record.is_open or not (record.buyer_cancelled_at or record.seller_cancelled_at):
            return ""
        return f"Asked by {record.trade.buyer if record.buyer_cancelled_at else record.trade.seller}"
