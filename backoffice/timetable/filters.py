from backoffice.pages.filters import Filters
from backoffice.timetable.models import JobRun


class JobRunFilters(Filters):
    class Meta:
        model = JobRun
        fields = ["day", "job", "status"]
