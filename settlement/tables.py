from collections.abc import Sequence
from datetime import date

from django_tables2 import Column, TemplateColumn

from backoffice.explaining.addresses import Why, why
from backoffice.pages.tables import DeadlineColumn, MoneyColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import NOTHING, badge
from members.models import Member
from rulebook.maximum_amounts import Projection
from settlement.positions import Position


class CycleTable(Table):
    day = TimeColumn("Cycle", linkify=True)
    status = TemplateColumn(template_name="settlement/status.html", context_object_name="cycle")
    failed = Column("Failures to pay")
    cut_off_at = TimeColumn("Cut-off")
    paid_out_at = TimeColumn("Paid out")
    settled_at = TimeColumn("Settled")

    def render_failed(self, value: int) -> str:
        return badge(f"{value} failed", "bad") if value else NOTHING


class PrefundingTable(Table):
    reference = Column("Prefunding", accessor="payment__reference", linkify=True)
    member = Column("Member", accessor="payment__member")
    settles_on = TimeColumn("For the cycle of")
    obligation = MoneyColumn("Projected payment", accessor="projection__obligation", orderable=False)
    maximum = MoneyColumn(currency="payment__currency")
    amount = MoneyColumn("Debited", accessor="payment__money", order_by="payment__amount")
    status = StatusColumn("Debit", accessor="payment__status")
    deadline = DeadlineColumn(
        "Deadline", accessor="payment__deadline", waits=lambda portion: portion.payment.status == "open"
    )


class ProjectionTable(Table):
    day = TimeColumn("Settles on")
    trade_flows = MoneyColumn("Trades and fees")
    forecast_variation = MoneyColumn("Forecast variation margin")
    prefunded = MoneyColumn()
    maximum = MoneyColumn()
    excess = MoneyColumn("Over by")

    def __init__(self, projections: Sequence[Projection], member: Member | None = None) -> None:
        """Without a member they are only supposed, and lead nowhere."""
        super().__init__(projections)
        self.member = member

    def why(self, record: Projection, column: str) -> Why | None:
        if self.member is None:
            return None
        return why(self.member, column, day=record.day, currency=record.maximum.currency)


class PastPositionTable(Table):
    member = Column()
    net = MoneyColumn()
    paid = MoneyColumn()
    outstanding = MoneyColumn("Outstanding", accessor="balance")

    def __init__(self, positions: Sequence[Position], day: date) -> None:
        super().__init__(positions)
        self.day = day

    def why(self, record: Position, column: str) -> Why:
        return why(record.member, column, day=self.day, currency=record.currency, until=self.day)
