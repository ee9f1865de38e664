from django_tables2 import Column, TemplateColumn

from backoffice.clock import clock
from backoffice.pages.tables import Table, TimeColumn
from backoffice.pages.templatetags.figures import badge
from members.circulars.models import Circular

_TONES = {"in consultation": "info", "under notice": "warning", "not yet ratified": "bad", "adopted": "good"}


def state_badge(circular: Circular) -> str:
    state = circular.state(clock.today())
    return badge(state, _TONES.get(state, ""))


class CircularTable(Table):
    number = Column("Circular", linkify=True, order_by="id")
    parameter = Column(accessor="definition__title", verbose_name="Parameter")
    change = Column("Change")
    kind = Column()
    effective_on = TimeColumn("Applies from")
    status = Column()

    def render_status(self, record: Circular) -> str:
        return state_badge(record)


class SpokespersonTable(Table):
    user = Column("Name")
    member = Column(accessor="user__member", verbose_name="Member", linkify=True)
    appointed_at = TimeColumn("Appointed")
    discharge = TemplateColumn(
        template_name="circulars/discharge.html", verbose_name="Changes", orderable=False
    )
