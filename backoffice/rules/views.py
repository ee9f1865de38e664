"""The pages of parameters and closing days."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Page
from backoffice.rules.models import ClosingDay
from backoffice.rules.overview import standings
from backoffice.rules.tables import ClosingDayTable


class Parameters(Page):
    right = Right.READ_HOUSE
    template_name = "rules/parameters.html"
    title = "Parameters"
    lead = "The figures and Frankfurt times in force today. A change takes four eyes and a circular."
    asks = ["adopt-emergency-resolution"]

    def context(self) -> dict[str, Any]:
        return {"standings": standings(self.today)}


class ClosingDays(ListPage):
    right = Right.READ_HOUSE
    queryset = ClosingDay.objects.all()
    table_class = ClosingDayTable
    title = "Closing days"
    lead = "Holidays that the published calendars do not know."
    empty_text = "No closing day has been added."
    asks = ["add-closing-day"]
