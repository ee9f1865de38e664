from decimal import Decimal

from django.urls import reverse
from django_tables2 import Column

from backoffice.pages.tables import NumberColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import NOTHING, badge, number
from clearing.market.models import Observation, Snapshot


def _history_of(record: Observation) -> str:
    return reverse("market:values", query={"name": record.name})


class OriginColumn(Column):
    def render(self, value: bool) -> str:
        return badge("illustrative", "warning") if value else badge("observed")


class ObservationTable(Table):
    name = Column("Series", linkify=_history_of)
    value = NumberColumn()
    date = TimeColumn()
    time = TimeColumn("Frankfurt time", default="Day's value")
    origin = OriginColumn("Origin", accessor="delivery__illustrative")
    delivery = Column(orderable=False)

    def render_value(self, value: Decimal) -> str:
        return number(value.normalize())


class QuoteTable(ObservationTable):
    is_current = Column("State")

    def render_is_current(self, value: bool) -> str:
        return badge("current", "good") if value else badge("too old", "bad")


class DeliveryTable(Table):
    source = Column()
    values = NumberColumn()
    illustrative = OriginColumn("Origin")
    received_at = TimeColumn("Received")
    sent_by = Column()


class SnapshotTable(Table):
    id = Column("Snapshot", linkify=True)
    day = TimeColumn()
    taken_at = TimeColumn("Taken")
    used_as = Column(empty_values=(), orderable=False)
    illustrative = OriginColumn("Origin")

    def render_used_as(self, record: Snapshot) -> str:
        return ", ".join(fix.get_kind_display() for fix in record.fixes.all()) or NOTHING
