from django_tables2 import A, Column, TemplateColumn

from backoffice.pages.tables import DeadlineColumn, StatusColumn, Table, TimeColumn
from clearing.lifecycle.models import Event
from clearing.lifecycle.wording import describe
from clearing.novation.positions import Position
from clearing.trades.models import Transaction

TONES = {"awaiting consent": "warning", "pending for margin": "bad", "accepted": "info", "effective": "good"}


class EventTable(Table):
    id = Column("Event", linkify=True)
    status = StatusColumn("State", tones=TONES)
    proposed_at = TimeColumn("Proposed")
    expires_at = DeadlineColumn("Consents due", waits=lambda event: event.status == Event.Status.PROPOSED)
    day = TimeColumn("Takes effect")
    note = Column()

    def render_id(self, record: Event) -> str:
        return str(record)


class DesignationTable(Table):
    transaction = Column(accessor="transaction_id", linkify=("lifecycle:transaction", [A("transaction_id")]))
    account = Column(accessor="transaction__account", attrs={"td": {"class": "text-nowrap"}})
    terms = Column("Terms", accessor="transaction", orderable=False)
    method = Column()
    day = TimeColumn("For the night of")
    withdraw = TemplateColumn(
        '{% button "Withdraw" "lifecycle:withdraw" record.pk %}', verbose_name="", orderable=False
    )

    def render_terms(self, value: Transaction) -> str:
        return describe(Position.of(value))


class SwapTable(Table):
    id = Column("Transaction", linkify=("lifecycle:transaction", [A("pk")]))
    member = Column(accessor="account__pool__agreement__member__code")
    account = Column(attrs={"td": {"class": "text-nowrap"}})
    product = Column(accessor="contract__product")
    terms = Column("Terms", accessor="pk", orderable=False)
    trade = Column(linkify=True)
    novated_on = TimeColumn("Since")

    def render_terms(self, record: Transaction) -> str:
        return describe(Position.of(record))
