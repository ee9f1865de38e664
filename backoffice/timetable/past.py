"""A past day's timetable."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.past_days import PastPanel
from backoffice.timetable.models import JobRun
from backoffice.timetable.overview import Line
from backoffice.timetable.timeline import timeline


class PastTimetable(PastPanel):
    right = Right.READ_HOUSE
    title = "Timetable"
    template_name = "timetable/past.html"

    def context(self) -> dict[str, Any]:
        lines = [Line(run, self._state(run), []) for run in JobRun.objects.filter(day=self.day)]
        return {"lines": lines, "timeline": lines and timeline(self.day, lines)}

    def _state(self, run: JobRun) -> str:
        """Running a failed job again overwrites its failure, which the day's alerts still show."""
        in_time = run.status == JobRun.Status.DONE and run.started_at and run.started_at <= self.end
        return "done" if in_time else "not done"
