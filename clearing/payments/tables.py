from django_tables2 import Column, TemplateColumn

from backoffice.pages.tables import DeadlineColumn, MoneyColumn, NumberColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import badge
from clearing.payments.models import Break, Payment


class PaymentTable(Table):
    reference = Column(linkify=True)
    purpose = Column(accessor="cause__title", order_by="purpose", verbose_name="Purpose")
    member = Column(default="House")
    method = Column("Direction", attrs={"td": {"class": "text-nowrap"}})
    amount = MoneyColumn()
    paid = MoneyColumn()
    status = StatusColumn()
    value_date = TimeColumn()
    deadline = DeadlineColumn(waits=lambda payment: payment.status == "open")
    uetr = Column(visible=False)
    issued_at = TimeColumn("Issued", visible=False)

    def render_method(self, record: Payment) -> str:
        if record.method == Payment.Method.DIRECT_DEBIT:
            return "Direct debit"
        return "To the house" if record.sign > 0 else "From the house"


class BankFileTable(Table):
    name = Column("File", linkify=True)
    status = StatusColumn(tones={"applied": "good", "unbalanced": "bad", "unreadable": "bad"})
    entry_count = NumberColumn("New entries", orderable=False)
    received_at = TimeColumn("Received")
    sent_by = Column(default="Inbox folder")


class BankEntryTable(Table):
    account = Column()
    amount = MoneyColumn("Amount (credit +)")
    value_date = TimeColumn()
    booked_at = TimeColumn("Booked")
    references = TemplateColumn(template_code="{{ value|join:', ' }}", orderable=False)
    outcome = TemplateColumn(template_name="payments/outcome.html", orderable=False)


class BreakTable(Table):
    id = Column("No.")
    kind = Column("Break", linkify=True)
    state = Column(empty_values=(), order_by="resolved_at")
    booked = MoneyColumn("Booked", accessor="entry__money", order_by="entry__amount")
    amount = MoneyColumn("In suspense", currency="entry__currency")
    account = Column("Account", accessor="entry__account")
    booked_at = TimeColumn("At", accessor="entry__booked_at")
    payment = Column(linkify=True)

    def render_state(self, record: Break) -> str:
        return badge("resolved", "good") if record.resolved_at else badge("open", "bad")


class HouseAccountTable(Table):
    use = Column("Held")
    currency = Column()
    number = Column("Account")
    bank_bic = Column("Bank")
    current = Column("State")

    def render_current(self, value: bool) -> str:
        return badge("current", "good") if value else badge("replaced")
