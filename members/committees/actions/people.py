"""Accepting a nominee, and removing someone who serves."""

from datetime import datetime, timedelta

from django import forms

from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.pages.forms import NoteField
from backoffice.rules.in_force import parameters_on
from members.committees import leaving, nominating
from members.committees.models import Delegate
from members.committees.models.papers import SECRETARY
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.margin import Group

GROUNDS_WITH_NOTICE = {
    "absence": "Missed a meeting without a reasonable excuse",
    "breach": "Has not put right a breach of the rules",
    "criteria": "No longer meets the criteria",
}
GROUNDS_WITHOUT_NOTICE = {
    "grave-breach": "A material or repeated breach of the rules",
    "important": "Another important reason",
}
GROUNDS = GROUNDS_WITH_NOTICE | GROUNDS_WITHOUT_NOTICE


class DelegateField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def __init__(self, label: str, *statuses: str) -> None:
        super().__init__(
            Delegate.objects.filter(status__in=statuses).select_related("user", "member"), label=label
        )

    def label_from_instance(self, delegate: Delegate) -> str:
        return _described(delegate)


def _described(delegate: Delegate) -> str:
    return f"{delegate} as {delegate.get_role_display().lower()} for {Group(delegate.group).label}"


class AcceptanceForm(forms.Form):
    delegate = DelegateField("Nominee", Delegate.Status.NOMINATED)


@register
class AcceptNominee(Action):
    name = "accept-nominee"
    title = "Accept a committee nominee"
    right = SECRETARY
    form = AcceptanceForm

    def preview(self, now: datetime) -> Preview:
        nominee = self.arguments["delegate"]
        leaving.lock_in(nominee, Delegate.Status.NOMINATED)
        notes = (f"Employer: {nominee.affiliate or nominee.member.name}", f"Experience: {nominee.experience}")
        change = Change("Nomination", "Open", "Accepted")
        return Preview(f"Accept {_described(nominee)}", (change,), notes, nominee.member_id)

    def apply(self, approval: Approval) -> Delegate:
        nominee: Delegate = self.arguments["delegate"]
        nominating.accept(nominee, actor=approval.approver, now=approval.now)
        return nominee


class RemovalForm(forms.Form):
    delegate = DelegateField("Who", Delegate.Status.ACCEPTED, *Delegate.APPOINTED)
    ground = forms.ChoiceField(
        choices={"": "None", "With notice": GROUNDS_WITH_NOTICE, "At once": GROUNDS_WITHOUT_NOTICE},
        required=False,
        help_text="A market advisor can be removed without one, and leaves at once.",
    )
    detail = NoteField(required=False, help_text="The firm is told this.")


@register
class RemoveDelegate(Action):
    """2.8.4 and 7.4.3."""

    name = "remove-delegate"
    title = "Remove a committee member, deputy or advisor"
    right = SECRETARY
    form = RemovalForm

    def preview(self, now: datetime) -> Preview:
        delegate, ground = self.arguments["delegate"], self.arguments["ground"]
        leaving.lock_in(delegate, Delegate.Status.ACCEPTED, *Delegate.APPOINTED)
        if not (ground or delegate.is_advisor):
            raise Refused("Choose the ground for the removal.")
        self.reason = f"{GROUNDS.get(ground, 'Removed by the house')}. {self.arguments['detail']}".strip()
        with_notice = ground in GROUNDS_WITH_NOTICE and delegate.status in Delegate.APPOINTED
        self.days = (
            parameters_on(day_of(now)).committee_removal_days
            if with_notice and not delegate.is_advisor
            else 0
        )
        change = Change(
            "Leaves", "", f"{self.days} calendar days after the approval" if self.days else "At once"
        )
        return Preview(f"Remove {_described(delegate)}", (change,), (self.reason,), delegate.member_id)

    def apply(self, approval: Approval) -> Delegate:
        delegate, actor, now = self.arguments["delegate"], approval.approver, approval.now
        if self.days:
            day = day_of(now) + timedelta(days=self.days)
            return leaving.give_notice(
                delegate, day, self.reason, awaits_successor=False, actor=actor, now=now
            )
        removed = leaving.end(delegate, self.reason, actor=actor, now=now)
        nominating.hand_over(now)
        return removed
