"""The two answers to a failure to pay."""

import re
from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms

from backoffice.approvals.registry import Approval, Change, Preview, register
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.frankfurt import time_of
from rulebook.step_in import Choices
from settlement import progress
from settlement.actions.base import CashAction, CycleForm
from settlement.incidents import effects, rolling_over, stepping_in
from settlement.models import Cycle, RollOver


def _by_currency(value: object) -> dict[str, Any]:
    if not isinstance(value := value or {}, dict) or not set(value) <= set(CLS_CURRENCIES):
        raise forms.ValidationError(f"Give an object whose keys are among {', '.join(CLS_CURRENCIES)}.")
    return value


def _amount(value: object) -> Decimal:
    if not isinstance(value, str | int) or not re.fullmatch(r"[0-9]{1,15}(\.[0-9]{1,2})?", str(value)):
        raise forms.ValidationError('Write each amount as text, such as "50000000.00".')
    return Decimal(value)


class StepInForm(CycleForm):
    corresponding_eurusd = forms.BooleanField(
        label="Add the corresponding EUR/USD swap to sterling drawings", required=False
    )
    instead_of_euros = forms.ChoiceField(
        label="Pay missing euros in", choices=[("USD", "USD"), ("GBP", "GBP")], required=False
    )
    own_funds = forms.JSONField(
        required=False, help_text='Empty uses all that is needed. Else {"USD": "0.00"}.'
    )
    lines = forms.JSONField(
        required=False, help_text='Empty draws pro rata. Else {"USD": {"CODE": "100.00"}}.'
    )

    def clean_own_funds(self) -> dict[str, Decimal]:
        return {key: _amount(value) for key, value in _by_currency(self.cleaned_data["own_funds"]).items()}

    def clean_lines(self) -> dict[str, dict[str, Decimal]]:
        lines = _by_currency(self.cleaned_data["lines"])
        if not all(isinstance(each, dict) and all(map(str.isalnum, each)) for each in lines.values()):
            raise forms.ValidationError("Give an object of member codes and amounts for each currency.")
        return {key: {code: _amount(value) for code, value in each.items()} for key, each in lines.items()}


@register
class StepIn(CashAction):
    name = "step-in"
    title = "Step in for a late member"
    form = StepInForm

    def preview(self, now: datetime) -> Preview:
        self.cycle, given = self.locked_cycle(), self.arguments
        choices = Choices(
            given["own_funds"],
            given["lines"],
            given["corresponding_eurusd"],
            given["instead_of_euros"] or "USD",
        )
        self.plan = plan = stepping_in.plan_for(self.cycle, choices, now)
        changes = [
            *(Change("Own funds", "", str(money)) for money in plan.own_funds),
            *(
                Change(
                    (
                        f"{swap.member}: "
                        f"{'corresponding swap' if swap.corresponding else f'{swap.drawn.currency} line'}"
                    ),
                    "",
                    f"pays {swap.drawn}, receives {swap.given}, earns {swap.spread}",
                )
                for swap in plan.swaps
            ),
            *(
                Change(f"{each.member}: {each.owed.currency} paid otherwise", str(each.owed), str(each.paid))
                for each in plan.alternatives
            ),
        ]
        summary = f"Step in for the {self.cycle}, {_urgency(self.cycle)}"
        return Preview(summary, tuple(changes), _facts(self.cycle, now))

    def apply(self, approval: Approval) -> Cycle:
        stepping_in.step_in(self.cycle, self.plan, approval.now)
        progress.advance(self.cycle, approval.now)
        return self.cycle


class RollOverForm(CycleForm):
    ground = forms.ChoiceField(choices=RollOver.Ground.choices)
    circumstances = forms.CharField(
        required=False,
        max_length=2000,
        widget=forms.Textarea({"rows": 3}),
        help_text="Needed for the third ground.",
    )


@register
class RollOverCycle(CashAction):
    name = "roll-over"
    title = "Roll a cycle over"
    form = RollOverForm

    def preview(self, now: datetime) -> Preview:
        self.cycle, ground = self.locked_cycle(), RollOver.Ground(self.arguments["ground"])
        rolling_over.check_allowed(self.cycle)
        finding = rolling_over.check_ground(self.cycle, ground)
        if ground == RollOver.Ground.OTHER and not (finding := self.arguments["circumstances"]):
            raise Refused("Write down the circumstances that make a full step-in highly unlikely.")
        to = rolling_over.roll_over_day(self.cycle, now)
        returns = (
            Change(f"{member}: {money.currency} pay-in returned", "", str(money))
            for member, money in effects.pay_ins(self.cycle)
        )
        return Preview(
            f"Roll the {self.cycle}, {_urgency(self.cycle)}, over to {to}",
            (Change("All payments settle on", str(self.cycle.day), str(to)), *returns),
            (f"{ground.label}. {finding}", *_facts(self.cycle, now)),
        )

    def apply(self, approval: Approval) -> Cycle:
        rolling_over.roll_over(
            self.cycle, self.arguments["ground"], self.arguments["circumstances"], approval.now
        )
        progress.advance(self.cycle, approval.now)
        return self.cycle


def _urgency(cycle: Cycle) -> str:
    """A request lapses only on the next business day, so the approver is told of this earlier time."""
    return f"due to pay out at {time_of(cycle.pay_out_at):%H:%M}"


def _facts(cycle: Cycle, now: datetime) -> tuple[str, ...]:
    """Any money that a late member sends changes these lines, and so sends the request back to its maker."""
    facts = [
        f"{each.failure.member} left {each.failure.money} unpaid and now owes {each.owed}."
        for each in effects.shortfalls(cycle)
    ]
    return (
        *facts,
        *(["The time for the pay-out has passed, so this is marked late."] if now > cycle.pay_out_at else []),
    )
