from django_tables2 import Column

from backoffice.pages.tables import MoneyColumn, NumberColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import badge, link
from clearing.defaults.models import Auction, Due


class CaseTable(Table):
    defaulter = Column("Member", accessor="member__name", linkify=True)
    ground = Column()
    terminated_at = TimeColumn("Terminated", accessor="member__termination__at")
    status = StatusColumn(tones={"closed": "good"})


class AuctionTable(Table):
    id = Column("Auction", linkify=True)
    group = Column("Liquidation group")
    units = NumberColumn()
    commences_at = TimeColumn("Commencement")
    expires_at = TimeColumn("Expiration")
    # Sorting by status would tell a bidder whether anybody won.
    stage = Column("Status", accessor="pk", orderable=False)

    def render_id(self, record: Auction) -> str:
        return str(record)

    def render_stage(self, record: Auction) -> str:
        return badge(record.stage(self.context["view"].now))


class ElectionTable(Table):
    client = Column(accessor="agreement__client_name", linkify=True, verbose_name="Client")
    choice = Column()
    member = Column("Replacement", accessor="replacement")
    received_at = TimeColumn("Received")
    status = StatusColumn(tones={"firm": "good", "declined": "bad", "waiting for the replacement": "warning"})


class ItemTable(Table):
    made_at = TimeColumn("Entered")
    purpose = Column("What", accessor="cause__title", orderable=False)
    explanation = Column(orderable=False)
    agreement = Column()
    group = Column("Liquidation group")
    amount = MoneyColumn()


class DueTable(Table):
    made_at = TimeColumn("Made")
    member = Column()
    purpose = Column("What", accessor="cause__title", orderable=False)
    explanation = Column(orderable=False)
    amount = MoneyColumn()
    state = Column("Payment", orderable=False)

    def render_state(self, value: str, record: Due) -> str:
        return link(badge(value), record.payment or "")
