from django_tables2 import Column

from backoffice.pages.tables import DeadlineColumn, MoneyColumn, NumberColumn, StatusColumn, Table, TimeColumn
from clearing.market.tables import OriginColumn


class StepColumn(Column):
    def render(self, value: str) -> str:
        return value.replace("-", " ").capitalize()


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
    """In dollars, and positive where the member gains."""

    present_value = MoneyColumn("Present value", currency="USD")
    mark = MoneyColumn(currency="USD")
    variation_margin = MoneyColumn(currency="USD")
    interest = MoneyColumn("Interest (PAI)", currency="USD")


class VariationTable(FiguresTable):
    day = TimeColumn("Valued on", accessor="valuation__day", linkify=True)
    pool = Column()
    pair = Column("Pair", accessor="valuation__pair")
    transactions = NumberColumn()
    settles_on = TimeColumn("Settles on", accessor="valuation__settles_on")
    origin = OriginColumn("Market data", accessor="valuation__snapshot__illustrative")

    class Meta:
        exclude = ("mark",)
        sequence = ("day", "pool", "pair", "transactions", "...")


class MarkTable(FiguresTable):
    day = TimeColumn("Valued on", accessor="valuation__day")
    trade = Column("Trade", accessor="transaction__trade", linkify=True)
    account = Column("Account", accessor="transaction__account")
    side = Column("Side", accessor="transaction__side")

    class Meta:
        sequence = ("day", "trade", "account", "side", "...")
