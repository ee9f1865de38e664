"""Recording the notice that a client has sent to the house."""

from datetime import datetime

from django import forms

from backoffice.approvals.fields import MomentField
from backoffice.approvals.registry import Approval, Change, Preview, register
from clearing.defaults.cases.actions import CaseAction
from clearing.defaults.cases.locking import lock_account
from clearing.defaults.models import Election
from clearing.defaults.porting import elections
from members.fields import member_field
from members.models import StandardAgreement
from rulebook.frankfurt import spoken


class ElectionForm(forms.Form):
    agreement = forms.ModelChoiceField(
        StandardAgreement.objects.filter(member__default_case__isnull=False)
        .exclude(kind__in=elections.NOT_SEGREGATED)
        .select_related("member"),
        label="Client",
        error_messages={"invalid_choice": "Only a segregated client of a terminated member can elect."},
    )
    choice = forms.ChoiceField(choices=Election.Choice.choices)
    replacement = member_field(label="Replacement member", required=False)
    received_at = MomentField(label="Its notice came at")


@register
class RecordElection(CaseAction):
    name = "record-election"
    title = "Record a client's election"
    form = ElectionForm

    def preview(self, now: datetime) -> Preview:
        agreement = self.arguments["agreement"]
        self.election = election = Election(case=lock_account(agreement.member), **self.arguments)
        elections.check(election, now)
        choice = f"Move to {election.replacement}" if election.replacement else election.get_choice_display()
        return Preview(
            f"{agreement.client_name}: {choice}",
            tuple(Change(pool.code, "Frozen", choice) for pool in agreement.pools.filter(closed_on=None)),
            (f"The notice came at {spoken(election.received_at)}.",),
            agreement.member_id,
        )

    def apply(self, approval: Approval) -> Election:
        return elections.record(self.election, approval.now)
