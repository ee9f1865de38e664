from django_tables2 import Column

from backoffice.pages.tables import DeadlineColumn, MoneyColumn, NumberColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import link
from clearing.market.tables import OriginColumn
from clearing.trades.models import Transaction


class StepColumn(Column):
    def render(self, value: str) -> str:
        return value.replace("-", " ").capitalize()


class TradeColumn(Column):
    """A transaction that an event has started has no trade, and goes by its number."""

    def __init__(self) -> None:
        super().__init__("Trade", accessor="transaction", order_by="transaction__trade")

    def render(self, value: Transaction) -> str:
        return link(value.trade) if value.trade else str(value)

    def value(self, value: Transaction) -> str:
        return str(value.trade or value)


class CallTable(Table):
    reference = Column("Call", accessor="payment__reference", linkify=True)
    pool = Column("Pool", accessor="assessment__pool")
    step = StepColumn("Window", accessor="assessment__step")
    at = TimeColumn("Called", accessor="assessment__at")
    amount = MoneyColumn("Amount", accessor="payment__money", order_by="payment__amount")
    status = StatusColumn("Debit", accessor="payment__status")
    deadline = DeadlineColumn(
        "Confirm by", accessor="payment__deadline", waits=lambda call: call.payment.status == "open"
    )


class AssessmentTable(Table):
    at = TimeColumn("Assessed")
    step = StepColumn()
    pool = Column()
    requirement = MoneyColumn("Requirement", accessor="cover__requirement__total", orderable=False)
    collateral = MoneyColumn()
    shortfall = MoneyColumn("Shortfall", accessor="cover__shortfall", orderable=False)
    call = Column("Call", linkify=True, orderable=False)


class FiguresTable(Table):
    """Positive where the member gains."""

    present_value = MoneyColumn("Present value", currency="valuation__currency")
    mark = MoneyColumn(currency="valuation__currency")
    variation_margin = MoneyColumn(currency="valuation__currency")
    interest = MoneyColumn("Interest (PAI)", currency="valuation__currency")


class VariationTable(FiguresTable):
    day = TimeColumn("Valued on", accessor="valuation__day", linkify=True)
    pool = Column()
    pair = Column("Book", accessor="valuation__segment", order_by=("valuation__pair", "valuation__currency"))
    transactions = NumberColumn()
    settles_on = TimeColumn("Settles on", accessor="valuation__settles_on")
    origin = OriginColumn("Market data", accessor="valuation__snapshot__illustrative")

    class Meta:
        exclude = ("mark",)
        sequence = ("day", "pool", "pair", "transactions", "...")


class MarkTable(FiguresTable):
    day = TimeColumn("Valued on", accessor="valuation__day")
    trade = TradeColumn()
    account = Column("Account", accessor="transaction__account")
    side = Column("Side", accessor="transaction__side")

    class Meta:
        sequence = ("day", "trade", "account", "side", "...")


class DailyCashTable(Table):
    settles_on = TimeColumn("Settles on", linkify=True)
    pool = Column()
    trade_flows = MoneyColumn("Coupons and fees")
    variation_margin = MoneyColumn()
    settled_to_market = MoneyColumn()
    price_alignment = MoneyColumn()
    amount = MoneyColumn("Net amount")
    status = StatusColumn(orderable=False)


class FlowTable(Table):
    trade = TradeColumn()
    account = Column("Account", accessor="transaction__account")
    kind = Column("Payment")
    amount = MoneyColumn()
