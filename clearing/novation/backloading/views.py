"""Following backloaded trades, and cancelling one."""

from datetime import datetime
from typing import Any

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.services import ServicePage
from backoffice.pages.views import Button, Page, PanelView
from backoffice.rules.in_force import calendars, parameters_on
from clearing.novation.backloading import cancelling
from clearing.novation.backloading.cancelling import BACKLOADS
from clearing.novation.backloading.filters import BackloadFilters
from clearing.novation.backloading.tables import TONES, BackloadTable
from clearing.novation.models import Backload
from clearing.trades.views import TRADES
from rulebook.backloading import first_day_before
from rulebook.frankfurt import moment


class Backloads(ListPage):
    right = Right.READ
    title = "Backloading"
    lead = "Swaps that were traded long ago come in like any other trade, and are novated in cycles."
    template_name = "novation/backloads.html"
    queryset = BACKLOADS
    table_class = BackloadTable
    filterset_class = BackloadFilters
    buttons = (Button("Upload trades", "novation:upload", "upload"),)
    empty_text = "No swap has been backloaded."

    def context(self) -> dict[str, Any]:
        house, rules = calendars().house, parameters_on(self.today)
        times = {
            "Submit by": rules.backloading_cut_off,
            "Cancel by": rules.backloading_check,
            "Novation": rules.backloading_novation,
            "Novation of pending trades": rules.morning_backloading_novation,
        }
        return {
            "rules": rules,
            "times": {
                label: moment(first_day_before(at, self.now, house), at) for label, at in times.items()
            },
        }


class OfTrade(PanelView):
    right = Right.READ
    title = "Backloading"
    queryset = TRADES
    template_name = "novation/backload.html"

    def context(self) -> dict[str, Any]:
        backload = BACKLOADS.filter(trade=self.record).first()
        return _card(backload, self.user, self.now) if backload else {}


class BackloadPage(Page):
    """A clearing agent may open this, though not its basic member's trade."""

    right = Right.READ
    queryset = BACKLOADS
    template_name = "novation/backload_page.html"

    def get_title(self) -> str:
        return f"Backloaded trade {self.record}"

    def context(self) -> dict[str, Any]:
        sees_trade = visible(TRADES, self.user).filter(pk=self.record.pk).exists()
        return _card(self.record, self.user, self.now) | {"sees_trade": sees_trade}


def _card(backload: Backload, user: User, now: datetime) -> dict[str, Any]:
    members = cancelling.members_of(backload, user)
    return {
        "backload": backload,
        "tone": TONES.get(backload.state.label.lower(), ""),
        "rules": parameters_on(backload.day),
        "deadline": cancelling.deadline(backload),
        "may_cancel": not cancelling.bar_to_cancelling(backload, members, now),
    }


class Cancel(ServicePage):
    right = Right.ACT_FOR_FIRM
    queryset = BACKLOADS
    title = submit_label = "Cancel the submission"
    lead = "It is cancelled once both members have asked."
    service = cancelling.cancel
