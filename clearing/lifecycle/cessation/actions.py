"""What the house decides about an index, each under four eyes."""

from datetime import datetime
from typing import ClassVar

from django import forms
from django.db.models import Model

from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.pages.forms import NoteField
from clearing.lifecycle.cessation import announcing
from clearing.lifecycle.cessation.kinds import facts
from clearing.lifecycle.holding import lock
from clearing.lifecycle.models import IndexChange
from rulebook.errors import Refused
from rulebook.events.cessation import BENCHMARKS
from rulebook.swaps.indices import Style

Procedure = IndexChange.Procedure

_NONE = ("", "Choose")
_INDICES = [_NONE, *((name, name) for name in sorted(BENCHMARKS))]
_OVERNIGHT = [
    _NONE,
    *((name, name) for name in sorted(BENCHMARKS) if BENCHMARKS[name].style is Style.OVERNIGHT),
]
_PUBLIC = "Every member that clears swaps is told this."


class CessationForm(forms.Form):
    field_order = ["index", "ceases_on", "successor", "spreads", "day"]

    index = forms.ChoiceField(choices=_INDICES, help_text="It ceases with all its tenors.")
    ceases_on = DayField(label="Not fixed from", help_text="The index cessation date.")
    statement = NoteField(label="Grounds", help_text=_PUBLIC)


class SuccessorForm(CessationForm):
    successor = forms.ChoiceField(choices=_OVERNIGHT, help_text="An overnight index of the same currency.")
    spreads = forms.CharField(
        max_length=200,
        label="Spread in basis points",
        help_text="One figure, or one for each tenor: 1W 1.5, 1M 3.26, 3M 11.93, 6M 27.66, 1Y 46.44.",
    )


class ConversionForm(SuccessorForm):
    day = DayField(label="Takes effect at the close of")


class SwitchForm(forms.Form):
    successor = forms.ChoiceField(
        choices=_OVERNIGHT,
        label="New index",
        help_text="It will discount and align its currency's rate swaps.",
    )
    day = DayField(label="Takes effect at the close of")
    statement = NoteField(label="Grounds", help_text=_PUBLIC)


class Announce(Action):
    right = Right.OPERATE
    procedure: ClassVar[Procedure]
    notes: ClassVar[tuple[str, ...]] = (
        "It applies to every swap that is open then and needs a later fixing. No more of those are novated.",
        "An event that still locks one of them is cancelled.",
    )

    def draft(self, now: datetime) -> IndexChange:
        return announcing.draft_cessation(self.procedure, **self.arguments, now=now)

    def preview(self, now: datetime) -> Preview:
        lock(None)
        self.change = change = self.draft(now)
        terms = facts(change) | {"Grounds": change.statement}
        return Preview(
            str(change), tuple(Change(label, "", text) for label, text in terms.items()), self.notes
        )

    def apply(self, approval: Approval) -> Model:
        return announcing.announce(self.change, approval.now)


@register
class AnnounceConversion(Announce):
    name, title = "announce-index-conversion", "Announce a conversion"
    form, procedure = ConversionForm, Procedure.CONVERSION


@register
class AnnounceSuccessor(Announce):
    name, title = "announce-successor-index", "Name a successor index"
    form, procedure = SuccessorForm, Procedure.SUCCESSION


@register
class AnnounceCashSettlement(Announce):
    name, title = "announce-index-cash-settlement", "Settle an index in cash"
    form, procedure = CessationForm, Procedure.CASH_SETTLEMENT


@register
class AnnounceSwitch(Announce):
    name, title = "announce-discounting-switch", "Switch a discounting index"
    form = SwitchForm
    notes = ("FX and cross-currency swaps keep their curves and their price alignment.",)

    def draft(self, now: datetime) -> IndexChange:
        return announcing.draft_switch(**self.arguments, now=now)


class WithdrawalForm(forms.Form):
    field_order = ["change", "day"]

    change = forms.ModelChoiceField(
        announcing.ANNOUNCED.all(), error_messages={"invalid_choice": "No such index change is announced."}
    )
    note = NoteField(label="Grounds", help_text=_PUBLIC)


class PostponementForm(WithdrawalForm):
    day = DayField(label="Takes effect at the close of")


class Revise(Action):
    right = Right.OPERATE

    def locked(self) -> IndexChange:
        lock(None)
        change: IndexChange = self.arguments["change"]
        change.refresh_from_db()
        if not change.is_announced:
            raise Refused(f"{change} is already {change.status}.")
        return change

    def described(self, change: Change) -> Preview:
        return Preview(str(self.arguments["change"]), (change, Change("Grounds", "", self.arguments["note"])))


@register
class Postpone(Revise):
    name, title = "postpone-index-change", "Postpone an index change"
    form = PostponementForm

    def preview(self, now: datetime) -> Preview:
        change, day = self.locked(), self.arguments["day"]
        announcing.check_postponable(change, day, now)
        return self.described(Change("Takes effect", str(change.day), str(day)))

    def apply(self, approval: Approval) -> Model:
        return announcing.postpone(**self.arguments, now=approval.now)


@register
class Withdraw(Revise):
    name, title = "withdraw-index-change", "Withdraw an index change"
    form = WithdrawalForm

    def preview(self, now: datetime) -> Preview:
        return self.described(Change("State", f"Announced for {self.locked().day}", "Withdrawn"))

    def apply(self, approval: Approval) -> Model:
        return announcing.withdraw(**self.arguments, now=approval.now)
