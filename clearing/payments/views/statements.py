"""The banks' files, and the entries in them that nothing explains."""

from typing import Any

from django.db.models import Count, F, OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage
from clearing.ledger.views import entries_table
from clearing.payments.filters import BankFileFilters, BreakFilters
from clearing.payments.models import BankEntry, BankFile, Break
from clearing.payments.tables import BankEntryTable, BankFileTable, BreakTable
from clearing.payments.views.payments import Download

FILES = BankFile.objects.select_related("sent_by").defer("content")
BREAKS = Break.objects.select_related("entry__file", "payment").defer("entry__file__content")


class Files(ListPage):
    right = Right.READ_HOUSE
    title = "Bank files"
    lead = "Notifications, statements and rejections, as the banks sent them."
    queryset = FILES
    table_class = BankFileTable
    filterset_class = BankFileFilters
    buttons = (Button("Upload a bank file", "payments:upload", "upload"),)
    empty_text = "No bank has sent a file yet."

    def rows(self) -> QuerySet[BankFile]:
        counted = BankEntry.objects.filter(file=OuterRef("pk")).values("file").annotate(count=Count("pk"))
        return FILES.annotate(entry_count=Coalesce(Subquery(counted.values("count")), 0))


class FilePage(ListPage):
    right = Right.READ_HOUSE
    queryset = FILES
    table_class = BankEntryTable
    template_name = "payments/file.html"
    empty_text = "This file brought no new booked entries."

    def rows(self) -> QuerySet[BankEntry]:
        return BankEntry.objects.filter(file=self.record).prefetch_related("matches__payment", "breaks")


class FileDownload(Download):
    right = Right.READ_HOUSE
    queryset = BankFile.objects.all()


class Breaks(ListPage):
    right = Right.READ_HOUSE
    title = "Breaks"
    lead = "Bank entries that no payment explains. Those that are open come first."
    queryset = BREAKS
    table_class = BreakTable
    filterset_class = BreakFilters
    empty_text = "Every bank entry has been matched."

    def rows(self) -> QuerySet[Break]:
        return self.records().order_by(F("resolved_at").desc(nulls_first=True), "-id")


class BreakPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = BREAKS
    template_name = "payments/break.html"

    def get_title(self) -> str:
        return f"Break {self.record.pk}: {self.record.get_kind_display()}"

    def context(self) -> dict[str, Any]:
        return {"entries": entries_table(self.record)}
