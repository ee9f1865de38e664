from django_tables2 import Column

from backoffice.pages.tables import Table, TimeColumn
from rulebook.calendars import CENTRES


class ClosingDayTable(Table):
    day = TimeColumn()
    centre = Column()

    def render_centre(self, value: str) -> str:
        return f"{CENTRES[value]} ({value})"
