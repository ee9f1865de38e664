"""How far the end of day has got, which decides what is instructed and can no longer change."""

from datetime import date, datetime

from backoffice.timetable.models import JobRun
from rulebook.calendars import Calendars
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.margin import Group
from rulebook.segments import Segment

# The job that fixes, marks and instructs each group.
CLOSING_JOBS = {Group.CURRENCY: "variation", Group.INTEREST_RATE: "rate-variation"}


class Closes:
    """Read once. Those jobs hold all pools' locks, so it stays true for a caller that holds any."""

    def __init__(self, now: datetime, calendars: Calendars) -> None:
        self.today, self.calendars = day_of(now), calendars
        to_run = JobRun.objects.filter(job__in=CLOSING_JOBS.values()).exclude(status=JobRun.Status.DONE)
        done_today = JobRun.objects.filter(
            job__in=CLOSING_JOBS.values(), day=self.today, status=JobRun.Status.DONE
        )
        self._runs = list((to_run.filter(day__lt=self.today) | done_today).values_list("job", "day"))
        self._through: dict[Segment, date] = {}

    def last(self, group: Group) -> date:
        """The day of the latest close that has been made."""
        day = min((day for job, day in self._runs if job == CLOSING_JOBS[group]), default=None)
        return day if day == self.today else self.calendars.house.previous(day or self.today)

    def instructed_through(self, segment: Segment) -> date:
        if segment not in self._through:
            self._through[segment] = segment.instructed_through(self.last(segment.group), self.calendars)
        return self._through[segment]

    def next_settlement(self, segment: Segment) -> date:
        """The day on which the next close's cash settles."""
        return segment.calendar(self.calendars).next(self.instructed_through(segment))

    def check_none_overdue(self, group: Group) -> None:
        if (missed := self.calendars.house.next(self.last(group))) < self.today:
            raise Refused(f"The close of {missed} for {group.label} has to be made first. See the timetable.")
