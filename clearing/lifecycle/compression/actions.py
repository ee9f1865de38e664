"""Opening a compression run, under four eyes."""

from datetime import datetime

from django import forms
from django.db.models import Model

from backoffice.access.roles import Right
from backoffice.approvals.fields import MomentField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from clearing.lifecycle.compression import runs
from rulebook.errors import Refused
from rulebook.frankfurt import spoken


class RunForm(forms.Form):
    provider = forms.CharField(max_length=80, help_text="The compression service that makes the proposal.")
    nominate_by = MomentField(label="Nominations close")
    accept_by = MomentField(label="Consents due", help_text="The members' and the house's.")


@register
class OpenCompression(Action):
    name = "open-compression"
    title = "Open a compression run"
    right = Right.OPERATE
    form = RunForm

    def preview(self, now: datetime) -> Preview:
        nominate_by, accept_by = self.arguments["nominate_by"], self.arguments["accept_by"]
        if not now < nominate_by < accept_by:
            raise Refused("Nominations must close in the future, and before the consents are due.")
        return Preview(
            f"A compression run by {self.arguments['provider']}",
            (
                Change("Nominations close", "", spoken(nominate_by)),
                Change("Consents due", "", spoken(accept_by)),
            ),
            ("Every member that clears rate swaps is told.",),
        )

    def apply(self, approval: Approval) -> Model:
        return runs.open_run(**self.arguments, actor=approval.approver, now=approval.now)
