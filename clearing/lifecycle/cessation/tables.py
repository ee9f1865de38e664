from django_tables2 import Column

from backoffice.pages.tables import StatusColumn, Table, TimeColumn
from clearing.lifecycle.models import IndexChange

TONES = {"announced": "warning", "effective": "good"}


class IndexChangeTable(Table):
    id = Column("Change", linkify=True)
    status = StatusColumn("State", tones=TONES)
    announced_at = TimeColumn("Announced")
    day = TimeColumn("Takes effect")
    ceases_on = TimeColumn("Not fixed from")

    def render_id(self, record: IndexChange) -> str:
        return str(record)
