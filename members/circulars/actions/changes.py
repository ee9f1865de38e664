"""Changing a parameter with the notice that members are due, and amending or withdrawing the change."""

from datetime import date

from django import forms
from django.db.models import Model

from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.pages.forms import NoteField
from backoffice.rules import scheduling
from backoffice.rules.in_force import calendars, parameters_on
from members.circulars import publishing
from members.circulars.actions import base
from members.circulars.models import Circular
from rulebook import amendments
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.parameters import DEFINITIONS


class ParameterForm(base.ValueForm):
    valid_from = DayField(
        label="Applies from", required=False, help_text="Empty for the earliest day that the notice allows."
    )
    explanation = NoteField(required=False, help_text="It is published in the circular.")


@register
class ChangeParameter(base.RuleAction):
    """The notice runs from the approval, which publishes the circular."""

    name = "change-parameter"
    title = "Change a parameter"
    form = ParameterForm

    def check(self, today: date) -> Preview:
        name, asked = self.arguments["name"], self.arguments["valid_from"]
        self.draft = draft = Circular(
            parameter=name, new_value=self.value_of(name), explanation=self.arguments["explanation"]
        )
        base.refuse_while_unratified(name)
        if other := publishing.under_notice(today).filter(parameter=name).first():
            raise Refused(f"Circular {other.number} is about to change this parameter. Withdraw it first.")
        self.is_due_notice = publishing.affected_members(today).exists()
        earliest, notice = self._notice(today)
        if asked and asked < earliest:
            raise Refused(f"{notice} The earliest day is {earliest}, if this is approved today.")

        draft.effective_on = start = asked or earliest
        draft.old_value = scheduling.value_on(name, start)
        if self.is_due_notice:
            base.refuse_the_same(name, draft.old_value, draft.new_value)
        publishing.check_order(name, draft.new_value, start, today)
        title = DEFINITIONS[name].title
        notes = [notice, *base.replaced_changes(name, start)]
        return Preview(
            summary=f"{title}: {draft.new_value} from {asked or 'the earliest day'}",
            changes=(Change(title, draft.old_value, draft.new_value),),
            notes=(*notes, f"Members are told: {draft.explanation}") if draft.explanation else tuple(notes),
        )

    def apply(self, approval: Approval) -> Model:
        draft = self.draft
        if self.is_due_notice:
            return publishing.publish(draft, approval.now)
        return scheduling.schedule(draft.parameter, draft.new_value, draft.effective_on)

    def _notice(self, today: date) -> tuple[date, str]:
        """The earliest day, and why. Sets the draft's kind, and the end of any consultation."""
        draft, parameters = self.draft, parameters_on(today)
        if not self.is_due_notice:
            why = "No member is licensed yet, so no notice is due. A time changes tomorrow at the earliest."
            return scheduling.first_open_day(draft.parameter, today), why
        notice = f"{parameters.rule_notice_days} business days' notice"
        if amendments.is_special(draft.definition.clause):
            draft.kind = Circular.Kind.SPECIAL
            draft.consultation_ends_on = amendments.consultation_ends(today, parameters)
            months = parameters.consultation_months
            notice = f"a {months}-month consultation on this special provision, and then {notice}"
        else:
            draft.kind = Circular.Kind.ORDINARY
        earliest = amendments.after_notice(draft.consultation_ends_on or today, parameters, calendars().house)
        return earliest, f"A circular gives members {notice}."


class WithdrawalForm(forms.Form):
    circular = forms.ModelChoiceField(
        Circular.objects.filter(status=Circular.Status.ANNOUNCED).exclude(kind=Circular.Kind.EMERGENCY)
    )
    explanation = NoteField(help_text="It is published.")


class AmendmentForm(WithdrawalForm):
    value = forms.CharField(max_length=40)
    field_order = ["circular", "value"]


class _NoticeAction(base.RuleAction):
    def check_can_be_put_off(self, today: date) -> None:
        circular = self.circular
        if not circular.is_under_notice(today):
            raise Refused(f"Circular {circular.number} is no longer under notice.")
        publishing.check_order(circular.parameter, circular.old_value, circular.effective_on, today)


@register
class WithdrawCircular(_NoticeAction):
    name = "withdraw-circular"
    title = "Withdraw a rule change"
    form = WithdrawalForm

    def check(self, today: date) -> Preview:
        self.check_can_be_put_off(today)
        circular = self.circular
        change = Change(f"From {circular.effective_on}", circular.new_value, circular.old_value)
        return Preview(
            f"Withdraw {circular}", (change,), (f"Members are told: {self.arguments['explanation']}",)
        )

    def apply(self, approval: Approval) -> Circular:
        return publishing.withdraw(self.circular, self.arguments["explanation"], approval.now)


@register
class AmendCircular(_NoticeAction):
    """A version that takes up the comments gets a new notice, and no new consultation (Chapter I 17.3.2)."""

    name = "amend-circular"
    title = "Amend a rule change after its consultation"
    form = AmendmentForm

    def check(self, today: date) -> Preview:
        self.check_can_be_put_off(today)
        circular = self.circular
        if circular.kind != Circular.Kind.SPECIAL or circular.is_in_consultation(today):
            raise Refused("Only a change whose consultation has ended can be amended. Others are withdrawn.")
        if not circular.responses.filter(kind="comment").exists():
            raise Refused("Nobody has commented, so another value needs a consultation of its own.")
        self.value = self.value_of(circular.parameter)
        base.refuse_the_same(circular.parameter, circular.new_value, self.value)
        parameters = parameters_on(day_of(circular.published_at))
        earliest = amendments.after_notice(today, parameters, calendars().house, prolonged=circular.prolonged)
        self.start = max(earliest, circular.effective_on)
        publishing.check_order(circular.parameter, self.value, self.start, today)
        notes = ("The notice starts again.", f"Members are told: {self.arguments['explanation']}")
        return Preview(f"Amend {circular}", (Change("New value", circular.new_value, self.value),), notes)

    def apply(self, approval: Approval) -> Circular:
        circular = self.circular
        was = f"It was to change from {circular.change} on {circular.effective_on}."
        publishing.reschedule(circular, self.value, self.start)
        text = f"{was} It now changes from {circular.change} on {self.start}. {self.arguments['explanation']}"
        return publishing.supplement(circular, "Amended", text, approval.now)
