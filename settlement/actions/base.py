"""What the actions on a cycle have in common."""

from typing import Any

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Action
from clearing.payments.locks import lock_cash
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.money import Money
from settlement.models import Cycle


def currency_choice(**options: Any) -> forms.ChoiceField:
    return forms.ChoiceField(choices=[(code, code) for code in CLS_CURRENCIES], **options)


class CycleForm(forms.Form):
    day = DayField(label="Day of the cycle")


class CashAction(Action):
    right = Right.OPERATE

    @property
    def money(self) -> Money:
        return Money(self.arguments["amount"], self.arguments["currency"])

    def locked_cycle(self) -> Cycle:
        lock_cash()
        cycle = Cycle.objects.filter(day=self.arguments["day"]).first()
        if cycle is None:
            raise Refused(f"No cycle has been issued for {self.arguments['day']}.")
        return cycle
