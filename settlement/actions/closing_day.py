from datetime import datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.rules.in_force import calendars
from backoffice.rules.models import ClosingDay
from clearing.payments.locks import lock_cash
from rulebook.calendars import CENTRES, PAIR_CENTRES
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from settlement.closing_days import add_closing_day


class ClosingDayForm(forms.Form):
    centre = forms.ChoiceField(choices=list(CENTRES.items()))
    day = DayField()


@register
class AddClosingDay(Action):
    name = "add-closing-day"
    title = "Add a closing day"
    right = Right.OPERATE
    form = ClosingDayForm

    def preview(self, now: datetime) -> Preview:
        lock_cash()
        centre, day, days = self.arguments["centre"], self.arguments["day"], calendars()
        if day <= day_of(now):
            raise Refused("Only a day after today can be closed.")
        if not days.of(centre).is_open(day):
            raise Refused(f"{CENTRES[centre]} is already closed on {day}.")
        moves = [
            Change(f"{pair.label} payments settle on", str(day), str(days.pair(pair).next(day)))
            for pair, centres in PAIR_CENTRES.items()
            if centre in centres and days.pair(pair).is_open(day)
        ]
        return Preview(
            summary=f"Close {CENTRES[centre]} on {day}",
            changes=(Change(f"{CENTRES[centre]} on {day}", "open", "closed"), *moves),
            notes=("A closing day cannot be taken back.",),
        )

    def apply(self, approval: Approval) -> ClosingDay:
        return add_closing_day(self.arguments["centre"], self.arguments["day"], approval.now)
