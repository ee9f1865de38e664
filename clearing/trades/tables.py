from django.urls import reverse
from django.utils.html import format_html_join
from django_tables2 import A, Column

from backoffice.pages.tables import MoneyColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import NOTHING, clause, number
from clearing.trades.models import Submission, Trade
from rulebook.swaps.terms import AnySwap
from rulebook.swaps.wording import headline
from rulebook.trades import FxTerms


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
    value_date = TimeColumn("Value or start")
    far_value_date = TimeColumn("Far leg or end")
    decided_at = TimeColumn("Decided")


class TradeListTable(TradeTable):
    """Its rows need their records."""

    rate = Column("Rate", accessor="record", orderable=False)
    trade_date = TimeColumn(visible=False)
    decided_at = TimeColumn("Decided", visible=False)

    class Meta:
        sequence = (
            "trade_id",
            "status",
            "product",
            "buyer",
            "seller",
            "base_amount",
            "counter_amount",
            "rate",
        )

    def render_rate(self, record: Trade) -> str:
        terms = record.read().terms
        if isinstance(terms, FxTerms):
            return " / ".join(number(exchange.rate) for exchange in terms.exchanges)
        return headline(terms) if isinstance(terms, AnySwap) else NOTHING


class RecentTradeTable(TradeTable):
    trade_id = Column("Trade", linkify=True, attrs={"td": {"class": "text-nowrap"}})

    class Meta:
        exclude = ("far_value_date", "decided_at")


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
