from django_tables2 import Column

from backoffice.clock import clock
from backoffice.pages.tables import DeadlineColumn, Table
from backoffice.pages.templatetags.figures import badge
from clearing.lifecycle import tables
from clearing.lifecycle.models import CompressionRun

TONES = tables.TONES | {"open for nominations": "info", "awaiting the proposal": "warning"}


class RunTable(Table):
    run = Column(accessor="pk", linkify=True)
    provider = Column()
    stage = Column(accessor="pk", orderable=False)
    nominate_by = DeadlineColumn(
        "Nominations close", waits=lambda run: run.event.is_open and not run.proposal_at
    )
    accept_by = DeadlineColumn(
        "Consents due", accessor="event__expires_at", waits=lambda run: run.event.is_open
    )

    def render_run(self, record: CompressionRun) -> str:
        return str(record)

    def render_stage(self, record: CompressionRun) -> str:
        label = record.stage(clock.now()).label
        return badge(label, TONES.get(label.lower(), "quiet"))
