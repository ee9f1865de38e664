from django_tables2 import Column

from backoffice.clock import clock
from backoffice.pages.tables import NumberColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import badge
from members.committees.models import Committee

COMMITTEE_TONES = {
    "in office": "good",
    "established": "good",
    "calling for volunteers": "info",
    "selecting": "warning",
    "not established": "bad",
}
DELEGATE_TONES = {"serving": "good", "nominated": "warning", "accepted": "info"}
MEETING_TONES = {"convened": "info", "in session": "warning"}


class CommitteeTable(Table):
    group = Column("Liquidation group", linkify=True)
    first_day = TimeColumn("From")
    last_day = TimeColumn("To")
    size = NumberColumn("Seats")
    status = Column()

    def render_status(self, record: Committee) -> str:
        state = record.state(clock.today())
        return badge(state, COMMITTEE_TONES.get(state, ""))


class DelegateTable(Table):
    user = Column("Name", linkify=lambda record: record.get_absolute_url())
    member = Column(linkify=True)
    group = Column("Liquidation group")
    role = Column()
    phone = Column()
    status = StatusColumn(tones=DELEGATE_TONES)
    leaves_on = TimeColumn("Leaves on")


class MeetingTable(Table):
    id = Column("Meeting", linkify=True)
    committee = Column()
    purpose = Column()
    starts_at = TimeColumn("Starts")
    status = StatusColumn(tones=MEETING_TONES)

    def render_id(self, value: int) -> str:
        return f"Meeting {value}"
