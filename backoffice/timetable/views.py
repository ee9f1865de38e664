"""The timetable's page and panel, and running a failed job again."""

from typing import Any

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.pages.views import FormPage, Page, PanelView
from backoffice.rules.in_force import calendars
from backoffice.timetable.models import JobRun
from backoffice.timetable.overview import lines_on
from backoffice.timetable.running import run_again
from backoffice.timetable.schedule import next_run
from backoffice.timetable.timeline import timeline
from rulebook.calendars import FIRST_DATE, LAST_DATE, ONE_DAY

_JOBS_BEHIND, _JOBS_SHOWN = 1, 4


class DayForm(forms.Form):
    day = DayField(required=False)


class Timetable(Page):
    right = Right.READ_HOUSE
    template_name = "timetable/day.html"
    title = "Timetable"

    def context(self) -> dict[str, Any]:
        form = DayForm(self.request.GET)
        day = (form.is_valid() and form.cleaned_data["day"]) or self.today
        lines = lines_on(day, self.now)
        return {
            "faults": form.errors.get("day"),
            "day": day,
            "lines": lines,
            "timeline": lines and timeline(day, lines, self.now),
            "previous": max(day - ONE_DAY, FIRST_DATE),
            "next": min(day + ONE_DAY, LAST_DATE),
        }


class TimetablePanel(PanelView):
    """The next cut-off, and the jobs around the present moment."""

    right = Right.READ_HOUSE
    template_name = "timetable/panel.html"
    title = "Timetable"

    def context(self) -> dict[str, Any]:
        day = calendars().house.following(self.today)
        lines = lines_on(day, self.now)
        passed = sum(line.run.due_at <= self.now for line in lines)
        first = max(0, min(passed - _JOBS_BEHIND, len(lines) - _JOBS_SHOWN))
        return {
            "cut_off": next_run(self.now, cut_off=True),
            "lines": lines[first : first + _JOBS_SHOWN],
            "done": sum(line.state == JobRun.Status.DONE for line in lines),
            "total": len(lines),
            "timeline": lines and timeline(day, lines, self.now),
        }


class RunAgain(FormPage):
    right = Right.OPERATE
    queryset = JobRun.objects.all()
    template_name = "timetable/run_again.html"
    lead = "Put the cause right first. The jobs that wait for this one follow by themselves."
    submit_label = "Run again"
    done_message = "The job will run at the next tick."

    def perform(self, data: dict[str, Any]) -> JobRun:
        run: JobRun = self.record
        run_again(run, actor=self.user, now=self.now)
        return run
