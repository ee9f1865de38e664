"""The first step of a case, and its last."""

from datetime import datetime
from typing import ClassVar

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.pages.forms import NoteField
from clearing.defaults.cases import steps, terminating
from clearing.defaults.cases.locking import defaulter_field, lock_case
from clearing.defaults.models import Case
from clearing.payments.locks import lock_cash
from members.fields import member_field
from members.pools import lock_pools
from members.terminations import is_terminated
from members.terms import lock_terms
from rulebook.errors import Refused
from rulebook.frankfurt import day_of

MANAGERS = (Right.OPERATE, Right.MANAGE_RISK)


class CaseForm(forms.Form):
    member = defaulter_field()


class CaseAction(Action):
    right = MANAGERS
    form: ClassVar[type[forms.Form]] = CaseForm


class TerminationForm(forms.Form):
    member = member_field()
    ground = forms.ChoiceField(choices=Case.Ground.choices)
    circumstances = NoteField(help_text="The facts that make it a termination event (Chapter I 7.2.1).")


@register
class Terminate(CaseAction):
    name = "terminate-member"
    title = "Terminate a member"
    form = TerminationForm

    def preview(self, now: datetime) -> Preview:
        member, today = self.arguments["member"], day_of(now)
        lock_cash()
        lock_terms()
        lock_pools()
        if is_terminated(member.pk):
            raise Refused(f"{member} is terminated already.")
        if not member.licences.exists():
            raise Refused(f"{member} has never held a licence, so there is nothing to terminate.")
        ended = [
            *(
                (f"Licence for {each.get_products_display().lower()}", each.scope)
                for each in member.licences.on(today)
            ),
            *((f"{line.currency} swap line", str(line.money)) for line in member.swap_lines.on(today)),
        ]
        return Preview(
            f"Terminate {member.name} ({member}): {Case.Ground(self.arguments['ground']).label.lower()}",
            tuple(Change(label, before, "None") for label, before in ended),
            (
                self.arguments["circumstances"],
                "This cannot be undone. Novation, margin calls and withdrawals stop at once, the committee "
                "is convened, and all members are told.",
            ),
            member.pk,
        )

    def apply(self, approval: Approval) -> Case:
        return terminating.terminate(**self.arguments, actor=approval.approver, now=approval.now)


@register
class CloseCase(CaseAction):
    name = "close-default"
    title = "Close a default case"

    def preview(self, now: datetime) -> Preview:
        self.case = case = lock_case(self.arguments["member"])
        if left := [step.title for step in steps.before_closing(case, now) if not step.done]:
            raise Refused(f"These steps are not done: {'; '.join(left)}.")
        note = "A later default starts with whole amounts of the house, and with a new cap on assessments."
        return Preview(
            f"Close the case of {case.member}", (Change("Case", "open", "closed"),), (note,), case.member_id
        )

    def apply(self, approval: Approval) -> Case:
        self.case.closed_at = approval.now
        self.case.save(update_fields=["closed_at"])
        return self.case
