from django.urls import reverse
from django.utils.html import format_html_join
from django_tables2 import A, Column

from backoffice.pages.tables import MoneyColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import clause
from clearing.trades.models import Submission, Trade


def submission_address(record: Submission) -> str:
    return reverse("trades:submission", args=[record.pk])


class PartyColumn(Column):
    """The member's code or, for a party that is no member, what the record calls it."""

    def __init__(self, side: str) -> None:
        super().__init__(side.capitalize(), empty_values=(), orderable=False)
        self.side = side

    def render(self, record: Trade) -> str:
        return str(A(self.side).resolve(record) or A(f"{self.side}_name").resolve(record))


class TradeTable(Table):
    trade_id = Column("Trade", linkify=True)
    status = StatusColumn()
    product = Column(attrs={"td": {"class": "text-nowrap"}})
    buyer = PartyColumn("buyer")
    seller = PartyColumn("seller")
    base_amount = MoneyColumn("Amount", currency="base_currency")
    counter_amount = MoneyColumn("Against", currency="counter_currency")
    value_date = TimeColumn()
    far_value_date = TimeColumn("Far leg or end")
    decided_at = TimeColumn("Decided")


class DecisionTable(TradeTable):
    """For the house's staff: it gives every reason in full."""

    reasons = Column(orderable=False)

    class Meta:
        exclude = ("counter_amount", "far_value_date", "decided_at")

    def render_reasons(self, value: list[dict[str, str]]) -> str:
        return format_html_join(
            "", "<div>{} {}</div>", ((each["message"], clause(each["rule"])) for each in value)
        )


class SubmissionTable(Table):
    id = Column("No.")
    source = Column("File or call", linkify=submission_address)
    received_at = TimeColumn("Received")
    sent_by = Column()
