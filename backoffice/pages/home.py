"""The first page: Today for staff, and the portal's home for a member's user."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.views import Page, PanelView
from backoffice.rules.in_force import calendars


class Home(Page):
    right = Right.READ
    template_name = "pages/home.html"

    def get_title(self) -> str:
        return self.user.member.name if self.user.member else "Today"

    def context(self) -> dict[str, Any]:
        return {"day": calendars().house.previous(self.today)}


class Clock(PanelView):
    """Every page polls this for the time and for what waits, and so learns of a lost login or server."""

    right = Right.READ
    template_name = "pages/pulse.html"
