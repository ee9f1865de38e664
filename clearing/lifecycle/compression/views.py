"""Following compression runs, and nominating swaps. Members accept a proposal on its event's page."""

from typing import Any

from django import forms

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.services import ServicePage
from backoffice.pages.views import DetailPage
from clearing.lifecycle.compression import figures, runs
from clearing.lifecycle.compression.actions import OpenCompression
from clearing.lifecycle.compression.tables import TONES, RunTable
from clearing.lifecycle.forms import RefusalForm, TransactionsField
from clearing.lifecycle.models import Event
from clearing.lifecycle.overview import Overview


class Runs(ListPage):
    right = Right.READ
    title = "Compression"
    lead = "A provider replaces many members' rate swaps by fewer, and the house stays flat."
    queryset = runs.RUNS
    table_class = RunTable
    asks = (OpenCompression.name,)
    empty_text = "There has been no compression run."


class RunPage(DetailPage):
    right = Right.READ
    queryset = runs.RUNS
    template_name = "lifecycle/compression.html"

    def context(self) -> dict[str, Any]:
        run = self.record
        stage, is_shown = run.stage(self.now), visible(Event.objects.filter(pk=run.pk), self.user).exists()
        return {
            "stage": stage,
            "tone": TONES.get(stage.label.lower(), "quiet"),
            "overview": Overview(run.event, self.user, self.now) if is_shown else None,
            "locked": figures.locked_swaps(run, self.user),
            "outcomes": figures.proposed(run, self.user),
        }


class NominationForm(forms.Form):
    transactions = TransactionsField(required=False)
    account = forms.CharField(label="Or every rate swap in the account", max_length=40, required=False)
    has_signed = forms.BooleanField(label="We are a party to the provider's documentation")


class WithdrawalForm(forms.Form):
    transactions = TransactionsField()


class Nominate(ServicePage):
    right = Right.ACT_FOR_FIRM
    queryset = runs.RUNS
    service, form_class = runs.nominate, NominationForm
    title, submit_label = "Nominate swaps", "Nominate"
    lead = "They are shown to the provider, and cannot be netted, transferred or terminated meanwhile."


class Withdraw(ServicePage):
    right = (Right.ACT_FOR_FIRM, Right.OPERATE)
    queryset = runs.RUNS
    service, form_class = runs.withdraw, WithdrawalForm
    title, submit_label = "Take swaps out", "Take out"


class End(ServicePage):
    right = Right.OPERATE
    queryset = runs.RUNS
    service, form_class = runs.end, RefusalForm
    title = submit_label = "End the run"
    lead = "Nothing changes, and every nominated swap is free again."
