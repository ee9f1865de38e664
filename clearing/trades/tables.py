from django_tables2 import Column

from backoffice.pages.tables import StatusColumn, Table


class TradeTable(Table):
    trade_id = Column("Trade", linkify=True)
    status = StatusColumn()
