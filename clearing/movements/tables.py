from django_tables2 import Column, TemplateColumn

from backoffice.pages.tables import MoneyColumn, StatusColumn, Table, TimeColumn
from clearing.collateral.models import Movement

TONES = {"requested": "warning", "awaiting delivery": "info", "release held": "bad", "releasing": "info"}


class MovementTable(Table):
    id = Column("Movement", linkify=True)
    pool = Column(linkify=True)
    coming = Column("In", orderable=False)
    going = Column("Out", orderable=False)
    target = Column("To pool")
    status = StatusColumn("State", tones=TONES)
    asked_at = TimeColumn("Asked")

    def render_id(self, record: Movement) -> str:
        return str(record)


class DeliveryTable(Table):
    id = Column("Delivery")
    movement = Column("For", linkify=True, orderable=False)
    pool = Column(linkify=True)
    direction = Column()
    buyer_bic = Column("Sold to")
    security = Column("ISIN", accessor="security_id")
    nominal = MoneyColumn(currency="security__currency")
    status = StatusColumn("State")
    custodian_reference = Column()
    instructed_at = TimeColumn("Instructed")
    answer = TemplateColumn(template_name="movements/answer.html", verbose_name="", orderable=False)
