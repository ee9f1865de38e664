"""The day's four-eyes log. It is drawn up on demand, from requests that never change once decided."""

from collections import Counter
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from functools import cached_property
from typing import Any

from django import forms
from django.db.models import Q
from django.http import HttpRequest

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.approvals.fields import DayField
from backoffice.approvals.models import Request
from backoffice.pages import errors
from backoffice.reports.content import Cell, Section
from backoffice.reports.documents import Document, DocumentPage
from rulebook.frankfurt import moment

TITLE = "Four-eyes log"

_ASKED = ("No.", "Request", "Reason", "Asked by", "Asked")


def log_of(day: date, now: datetime) -> Document:
    """As the day ended, so a request that was decided later is shown as waiting."""
    start, end = moment(day, time.min), moment(day + timedelta(days=1), time.min)
    requests = Request.objects.filter(Q(decided_at__gte=start) | Q(decided_at=None), made_at__lt=end)
    listed = list(requests.select_related("maker", "decided_by").order_by("pk"))
    decided = [each for each in listed if each.decided_at and each.decided_at < end]
    waiting = [each for each in listed if each not in decided]
    changes = [
        (each.pk, change["label"], change["before"], change["after"])
        for each in decided
        if each.status == Request.Status.APPROVED
        for change in each.preview["changes"]
    ]
    sections = [
        Section("Decided", (*_ASKED, "Outcome", "Decided by", "Decided", "Note"), map(_decided, decided)),
        Section("Changes approved", ("No.", "What", "Before", "After"), changes),
        Section(
            "Still waiting", (*_ASKED, "Deadline"), [(*_asked(each), each.expires_at) for each in waiting]
        ),
    ]
    outcomes = Counter(each.status for each in decided) + Counter({"still waiting": len(waiting)})
    headline = ", ".join(f"{count} {outcome}" for outcome, count in outcomes.items()) or "No requests"
    facts = {"Day": day, "As of": min(now, end)}
    return Document(TITLE, f"four-eyes-log-{day}", facts, headline, [each.stored() for each in sections])


def _asked(request: Request) -> Sequence[Cell]:
    return request.pk, request.summary, request.reason, _named(request.maker), request.made_at


def _decided(request: Request) -> Sequence[Cell]:
    outcome = request.get_status_display()
    return *_asked(request), outcome, _named(request.decided_by), request.decided_at, request.decision_note


def _named(user: User | None) -> str:
    """Two people may share a name, but never a username."""
    return f"{user.name} ({user.username})" if user else ""


class DayForm(forms.Form):
    day = DayField()


class FourEyesLog(DocumentPage):
    right = Right.READ_HOUSE
    title = TITLE
    template_name = "reports/four_eyes_log.html"

    @cached_property
    def form(self) -> DayForm:
        return DayForm({"day": self.request.GET.get("day") or self.today})

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> Any:
        if not self.form.is_valid():
            return errors.refusal(request, 400, "invalid", "No such day", str(self.form.errors["day"][0]))
        if self.form.cleaned_data["day"] > self.today:
            return errors.refusal(request, 400, "invalid", "No log yet", "That day has not begun.")
        return super().get(request, *arguments, **options)

    def document(self) -> Document:
        return log_of(self.form.cleaned_data["day"], self.now)

    def context(self) -> dict[str, Any]:
        day = self.form.cleaned_data["day"]
        after = day + timedelta(days=1) if day < self.today else None
        return {"form": self.form, "day_before": day - timedelta(days=1), "day_after": after}
