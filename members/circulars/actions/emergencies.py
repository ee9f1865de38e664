"""Emergency resolutions, which apply at once and go to the board afterwards (1.5)."""

from datetime import date

from django import forms

from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.pages.forms import NoteField
from backoffice.rules import scheduling
from members.circulars import publishing
from members.circulars.actions import base
from members.circulars.models import Circular
from rulebook.amendments import yields_to_emergencies
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

RESOLUTIONS = Circular.objects.filter(kind=Circular.Kind.EMERGENCY, status__in=Circular.STANDING)


class ResolutionForm(base.ValueForm):
    conditions = NoteField(label="The extraordinary market conditions", help_text="This is published.")


@register
class AdoptResolution(base.RuleAction):
    name = "adopt-emergency-resolution"
    title = "Adopt an emergency resolution"
    form = ResolutionForm

    def check(self, today: date) -> Preview:
        name = self.arguments["name"]
        start = scheduling.first_open_day(name, today)
        self.overtaken = list(publishing.under_notice(today).filter(parameter=name))
        self.draft = draft = Circular(
            kind=Circular.Kind.EMERGENCY,
            parameter=name,
            old_value=scheduling.value_on(name, today if self.overtaken else start),
            new_value=self.value_of(name),
            explanation=self.arguments["conditions"],
            effective_on=start,
        )
        if not yields_to_emergencies(draft.definition.clause):
            raise Refused("An emergency resolution cannot change the way in which rules are changed.")
        base.refuse_while_unratified(name)
        base.refuse_the_same(name, draft.old_value, draft.new_value)
        publishing.check_order(name, draft.new_value, start, today)

        notes = [f"This withdraws {each}." for each in self.overtaken] or base.replaced_changes(name, start)
        when = "at once" if start == today else "from the day after the approval"
        return Preview(
            f"Emergency resolution: {draft.definition.title}: {draft.new_value} {when}",
            (Change(draft.definition.title, draft.old_value, draft.new_value),),
            ("Members get no notice. The board must ratify it.", f"Conditions: {draft.explanation}", *notes),
        )

    def apply(self, approval: Approval) -> Circular:
        for each in self.overtaken:
            publishing.withdraw(each, "An emergency resolution has overtaken it.", approval.now)
        return publishing.publish(self.draft, approval.now)


class RatificationForm(forms.Form):
    circular = forms.ModelChoiceField(RESOLUTIONS.filter(ratified_on=None), label="Resolution")
    decided_on = DayField(label="The board decided on")
    reference = forms.CharField(max_length=200, help_text="Where the board's decision is minuted.")


@register
class RatifyResolution(base.RuleAction):
    name = "ratify-emergency-resolution"
    title = "Record the ratification of an emergency resolution"
    form = RatificationForm

    def check(self, today: date) -> Preview:
        adopted, decided = day_of(self.circular.published_at), self.arguments["decided_on"]
        if not self.circular.awaits_ratification:
            raise Refused(f"Circular {self.circular.number} does not await ratification.")
        if not adopted <= decided <= today:
            raise Refused(f"The board's decision must lie between the adoption on {adopted} and today.")
        change = Change("Ratified", "No", f"On {decided} ({self.arguments['reference']})")
        return Preview(f"Ratify {self.circular}", (change,))

    def apply(self, approval: Approval) -> Circular:
        circular = self.circular
        circular.ratified_on = self.arguments["decided_on"]
        text = f"The board ratified the resolution on {circular.ratified_on}."
        return publishing.supplement(circular, "Ratified", text, approval.now)


class RevocationForm(forms.Form):
    circular = forms.ModelChoiceField(RESOLUTIONS, label="Resolution")
    explanation = NoteField(
        help_text="It is published: that the board declined, or the conditions have passed."
    )


@register
class RevokeResolution(base.RuleAction):
    name = "revoke-emergency-resolution"
    title = "Revoke an emergency resolution"
    form = RevocationForm

    def check(self, today: date) -> Preview:
        circular, name = self.circular, self.circular.parameter
        if circular.status not in Circular.STANDING:
            raise Refused(f"Circular {circular.number} has been revoked already.")
        later = Circular.objects.filter(parameter=name, status__in=Circular.STANDING, pk__gt=circular.pk)
        if other := later.first():
            raise Refused(f"Circular {other.number} has since changed this parameter, or is about to.")
        publishing.check_order(name, circular.old_value, scheduling.first_open_day(name, today), today)
        change = Change(circular.definition.title, circular.new_value, circular.old_value)
        return Preview(
            f"Revoke {circular}", (change,), (f"Members are told: {self.arguments['explanation']}",)
        )

    def apply(self, approval: Approval) -> Circular:
        return publishing.revoke(self.circular, self.arguments["explanation"], approval.now)
