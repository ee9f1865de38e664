"""A past day as it stood when it ended. Each app adds a panel that reads only what was stored by then."""

from datetime import date, datetime, time, timedelta
from functools import cached_property
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.pages.tables import Table
from backoffice.pages.views import Page, PanelView
from backoffice.rules.in_force import calendars
from rulebook.calendars import FIRST_DATE
from rulebook.frankfurt import moment

_LONGEST_CLOSURE = timedelta(days=14)


class PastDay(Page):
    """Without a `day` in its address, it is the last business day."""

    right = Right.READ
    template_name = "pages/past_day.html"
    day: date

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        try:
            asked = DayField(required=False).clean(request.GET.get("day"))
        except ValidationError as fault:
            messages.error(request, f"That day cannot be shown. {fault.messages[0]}")
            return redirect("pages:home")
        self.day = asked or calendars().house.previous(self.today)
        if self.day >= self.today:
            messages.info(request, f"{self.day} has not ended yet, so this is today.")
            return redirect("pages:home")
        return super().get(request, *arguments, **options)

    def get_title(self) -> str:
        return f"{self.day:%A} {self.day}"

    def context(self) -> dict[str, Any]:
        house = calendars().house
        following = house.next(self.day)
        return {
            "day": self.day,
            "is_business_day": house.is_open(self.day),
            "previous": house.previous(self.day) if self.day > FIRST_DATE + _LONGEST_CLOSURE else None,
            "next": following if following < self.today else None,
        }


class PastPanel(PanelView):
    """For `Slot.PAST_DAY`. It shows nothing that can still change, such as a payment's status."""

    right = Right.READ

    @cached_property
    def day(self) -> date:
        try:
            day: date = DayField().clean(self.kwargs["day"])
        except ValidationError as fault:
            raise Http404("That is no day.") from fault
        if day >= self.today:
            raise Http404("That day has not ended.")
        return day

    @property
    def start(self) -> datetime:
        return moment(self.day, time.min)

    @property
    def end(self) -> datetime:
        return moment(self.day, time.max)


class PastTable(PastPanel):
    template_name = "pages/past_table.html"
    empty_text = ""

    def table(self) -> Table:
        raise NotImplementedError

    def context(self) -> dict[str, Any]:
        table = self.table()
        if self.user.member_id:
            table.exclude = ("member",)
        return {"rows": table}
