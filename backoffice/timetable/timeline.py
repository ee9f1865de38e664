"""A day's jobs on one line, with a mark for each time at which any is due."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time
from itertools import groupby

from backoffice.timetable.overview import Line
from rulebook.frankfurt import day_of, time_of

_HOURS_APART = 3
# Worst first. Any other state is trouble.
_TONES = {"held back": "warning", "due": "warning", "waiting": "quiet", "done": "good"}
_WORST_FIRST = ("bad", "warning", "quiet", "good")


@dataclass(frozen=True, slots=True)
class Stop:
    """`place` is a percentage of the line's length."""

    place: str
    tone: str
    is_cut_off: bool
    words: str


@dataclass(frozen=True, slots=True)
class Timeline:
    stops: list[Stop]
    hours: list[tuple[str, str]]
    now: str


def timeline(day: date, lines: Sequence[Line], now: datetime | None = None) -> Timeline:
    """It runs from a round hour before the first job to midnight. The lines are in the order of the day."""
    first = time_of(lines[0].run.due_at).hour // _HOURS_APART * _HOURS_APART

    def place(hours: float) -> str:
        return f"{max(hours - first, 0) / (24 - first):.2%}"

    stops = []
    for at, due in groupby(lines, lambda line: time_of(line.run.due_at)):
        together = list(due)
        tone = min((_TONES.get(line.state, "bad") for line in together), key=_WORST_FIRST.index)
        words = "; ".join(f"{line.run.title} ({line.state})" for line in together)
        stops.append(
            Stop(place(_hours(at)), tone, any(line.cut_off for line in together), f"{at:%H:%M} {words}")
        )
    return Timeline(
        stops,
        hours=[(place(hour), f"{hour:02}:00") for hour in range(first, 25, _HOURS_APART)],
        now=place(_hours(time_of(now))) if now and day_of(now) == day else "",
    )


def _hours(at: time) -> float:
    return at.hour + at.minute / 60
