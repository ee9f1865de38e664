"""The first page: Today for staff, and the portal's home for a member's user."""

from backoffice.access.roles import Right
from backoffice.pages.views import Page, PanelView


class Home(Page):
    right = Right.READ
    template_name = "pages/home.html"

    def get_title(self) -> str:
        return self.user.member.name if self.user.member else "Today"


class Clock(PanelView):
    """Every page polls this for the time and for what waits, and so learns of a lost login or server."""

    right = Right.READ
    template_name = "pages/pulse.html"
