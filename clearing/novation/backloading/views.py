"""Following backloaded trades, and cancelling one."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.services import ServicePage
from backoffice.pages.views import Button, PanelView
from backoffice.rules.in_force import calendars, parameters_on
from clearing.novation.backloading import cancelling
from clearing.novation.backloading.cancelling import BACKLOADS
from clearing.novation.backloading.filters import BackloadFilters
from clearing.novation.backloading.tables import TONES, BackloadTable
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
        if backload is None:
            return {}
        return {
            "backload": backload,
            "tone": TONES.get(backload.state.label.lower(), ""),
            "rules": parameters_on(backload.day),
            "deadline": cancelling.deadline(backload),
            "may_cancel": not cancelling.bar_to_cancelling(backload, self.user.member_id, self.now),
        }


class Cancel(ServicePage):
    right = Right.ACT_FOR_FIRM
    queryset = BACKLOADS
    title = submit_label = "Cancel the submission"
    lead = "It is cancelled once both members have asked."
    service = cancelling.cancel
