"""The uploads so far, and one upload from its preview to its result."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django_htmx.http import HttpResponseClientRefresh

from backoffice.access.roles import Right
from backoffice.files.conventions import CodePage, DateOrder, DecimalMark
from backoffice.files.faults import MOST_FAULTS_LISTED
from backoffice.pages.lists import ListPage
from backoffice.pages.views import FormPage, Outcome, PanelView
from backoffice.uploads import meter, sending
from backoffice.uploads.filters import UploadFilters
from backoffice.uploads.forms import ConventionsForm
from backoffice.uploads.kinds import KINDS, UPLOADERS
from backoffice.uploads.models import OPEN, RUNS, Status, UploadRun
from backoffice.uploads.tables import TONES, UploadTable
from backoffice.uploads.working import KEPT_FOR

_LABELS = {choice.value: choice.label for choice in (*DateOrder, *DecimalMark, *CodePage)}


class Uploads(ListPage):
    right = Right.READ
    title = "Uploads"
    lead = "Files that were sent for a preview, and what became of them."
    queryset = RUNS.select_related("sent_by").defer("preview", "faults")
    table_class = UploadTable
    filterset_class = UploadFilters
    empty_text = "No file has been uploaded yet."


class StepForm(forms.Form):
    step = forms.ChoiceField(choices=[(each, each) for each in ("choose", "confirm", "discard")])


class UploadRunPage(FormPage):
    right = Right.READ
    write_right = UPLOADERS
    queryset = RUNS.select_related("sent_by")
    form_class = StepForm
    template_name = "uploads/run.html"

    def context(self) -> dict[str, Any]:
        run = self.record
        columns, rows = (run.preview["columns"], run.preview["rows"]) if run.preview else ([], [])
        meanings = run.choice["meanings"] if run.choice else {}
        return {
            "tone": TONES.get(run.get_status_display().lower(), ""),
            "is_own": run.sent_by_id == self.user.pk,
            "progress": meter.progress_of(run),
            "rows": [list(zip(columns, row, strict=True)) for row in rows],
            "meanings": [(choice, _LABELS[choice], meaning) for choice, meaning in meanings.items()],
            "chosen": [
                _LABELS[run.options[name]] for name in ConventionsForm.base_fields if name in run.options
            ],
            "has_more_faults": len(run.faults) >= MOST_FAULTS_LISTED,
            "again": None if run.status in OPEN else _upload_address(run),
            "expires_at": run.sent_at + KEPT_FOR,
        }

    def perform(self, data: dict[str, Any]) -> Outcome:
        if data["step"] == "discard":
            return sending.discard(self.record.pk, actor=self.user)
        if data["step"] == "choose":
            choices = {name: str(value) for name, value in self.request.POST.items()}
            return sending.choose(self.record.pk, choices, actor=self.user)
        run = sending.confirm(self.record.pk, actor=self.user, now=self.now)
        if run.status != Status.LOADED:
            return run
        messages.add_message(
            self.request, messages.WARNING if run.needs_attention else messages.SUCCESS, run.message
        )
        return run.link


def _upload_address(run: UploadRun) -> str | None:
    kind = KINDS.get(run.kind)
    return reverse(kind.page, args=[] if kind.subjects is None else [run.subject_id]) if kind else None


class ProgressPanel(PanelView):
    right = Right.READ
    queryset = RUNS.defer("preview", "faults")
    template_name = "uploads/progress.html"

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        if not self.record.is_with_worker:
            return HttpResponseClientRefresh()
        return super().get(request, *arguments, **options)

    def context(self) -> dict[str, Any]:
        return {"progress": meter.progress_of(self.record)}
