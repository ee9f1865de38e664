"""Frankfurt time, in which the rules state every deadline."""

from datetime import UTC, date, datetime, time
from zoneinfo import ZoneInfo

FRANKFURT = ZoneInfo("Europe/Berlin")


def moment(day: date, at: time) -> datetime:
    """The instant of a Frankfurt wall-clock time, in UTC so that arithmetic survives a clock change."""
    return datetime.combine(day, at, FRANKFURT).astimezone(UTC)


def day_of(instant: datetime) -> date:
    return instant.astimezone(FRANKFURT).date()


def time_of(instant: datetime) -> time:
    return instant.astimezone(FRANKFURT).time()


def spoken(instant: datetime) -> str:
    """A deadline as a notice states it."""
    return f"{instant.astimezone(FRANKFURT):%H:%M Frankfurt time on %Y-%m-%d}"
