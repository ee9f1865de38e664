"""The announcements, and each member's figures for one."""

from datetime import datetime
from typing import Any

from django.db.models import Count

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage
from backoffice.reports.documents import Document, DocumentPage
from backoffice.reports.models import Report
from clearing.lifecycle.cessation import actions
from clearing.lifecycle.cessation.kinds import facts, kind_for
from clearing.lifecycle.cessation.outcomes import candidates
from clearing.lifecycle.cessation.statements import REPORT, preview_for
from clearing.lifecycle.cessation.tables import TONES, IndexChangeTable
from clearing.lifecycle.models import Event, IndexChange
from rulebook.errors import HouseError, MissingMarketData

_MEMBER = "pool__agreement__member"


class IndexChanges(ListPage):
    right = Right.READ
    title = "Index changes"
    lead = "What happens to swaps when their index ceases, or another index comes to discount them."
    queryset = IndexChange.objects.all()
    table_class = IndexChangeTable
    asks = (
        actions.AnnounceConversion.name,
        actions.AnnounceSuccessor.name,
        actions.AnnounceCashSettlement.name,
        actions.AnnounceSwitch.name,
    )
    empty_text = "The house has announced none."


class IndexChangePage(DetailPage):
    right = Right.READ
    queryset = IndexChange.objects.all()
    template_name = "lifecycle/cessation.html"

    def context(self) -> dict[str, Any]:
        change = self.record
        return {
            "facts": facts(change),
            "clause": kind_for(change).clause,
            "tone": TONES.get(change.status, ""),
            **(self._coming(change) if change.is_announced else self._booked(change)),
        }

    def _coming(self, change: IndexChange) -> dict[str, Any]:
        """Valuing the whole book takes a while, so staff ask for that."""
        if self.user.may(Right.READ_HOUSE):
            held = candidates(change, self.now).values_list(f"{_MEMBER}__code", f"{_MEMBER}__name")
            return {"holders": held.annotate(Count("pk")).order_by(f"{_MEMBER}__code")}
        try:
            return {"statement": preview_for(change, self.user, "", self.now)}
        except MissingMarketData as missing:
            return {"missing": str(missing)}

    def _booked(self, change: IndexChange) -> dict[str, Any]:
        if not change.event:
            return {}
        reports = Report.objects.filter(
            kind=REPORT.name, day=change.day, member__in=change.event.parties.values("member")
        )
        return {
            "event": visible(Event.objects.filter(pk=change.event.pk), self.user).first(),
            "reports": visible(reports, self.user)
            .select_related("member")
            .defer("sections")
            .order_by("member__code"),
        }


class Preview(DocumentPage):
    right = Right.READ
    title = "Preview of an index change"
    lead = "As if it took effect now. The figures that count are those of its own close."
    queryset = IndexChange.objects.all()

    def document(self) -> Document:
        change = self.record
        try:
            statement = preview_for(change, self.user, self.request.GET.get("member", ""), self.now)
            headline, sections = statement.headline, [section.stored() for section in statement.sections()]
        except HouseError as refusal:
            headline, sections = str(refusal), []
        terms: dict[str, str | datetime] = {**facts(change), "Priced": self.now}
        return Document(self.title, f"index-change-{change.pk}-{self.today}", terms, headline, sections)
