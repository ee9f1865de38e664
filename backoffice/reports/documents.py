"""Any report as a page, a print-out, CSV, XLSX or JSON."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from django.http import HttpRequest, JsonResponse

from backoffice.explaining.addresses import Why
from backoffice.pages.exports import downloads
from backoffice.pages.exports.sheets import Cell, Heading, Sheet
from backoffice.pages.views import Page
from backoffice.reports import layout


@dataclass(frozen=True, slots=True)
class Document:
    """`facts` say whose and which day's it is. `sections` are as `Section.stored` gives them."""

    title: str
    file_name: str
    facts: Mapping[str, Cell]
    headline: str
    sections: Sequence[layout.Stored]

    def count(self) -> int:
        return sum(len(section["rows"]) for section in self.sections)

    def sheets(self) -> list[Sheet]:
        facts = [*self.facts.items(), ("Summary", self.headline)]
        cover = Sheet("Report", [Heading("Report"), Heading(self.title)], facts)
        return [cover, *map(layout.for_spreadsheet, self.sections)]


class DocumentPage(Page):
    """`?export=` takes csv, xlsx or json. `?rows=all` shows every row, for printing."""

    template_name = "reports/document.html"

    def document(self) -> Document:
        raise NotImplementedError

    def why_at(self, section: int, row: int, column: int) -> Why | None:
        """For an amount that names no explanation itself."""
        return None

    def as_json(self, document: Document) -> Mapping[str, Any]:
        facts = {name.lower().replace(" ", "_"): value for name, value in document.facts.items()}
        return {
            "title": document.title,
            **facts,
            "headline": document.headline,
            "sections": document.sections,
        }

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> Any:
        document = self.document()
        match request.GET.get("export"):
            case None:
                most = None if request.GET.get("rows") == "all" else layout.ROWS_ON_A_PAGE
                sections = [
                    layout.for_page(section, most, partial(self.why_at, place))
                    for place, section in enumerate(document.sections)
                ]
                return self.render_to_response(self.get_context_data(document=document, sections=sections))
            case "json":
                return downloads.attached(JsonResponse(self.as_json(document)), document.file_name, "json")
            case extension:
                return downloads.spreadsheet(
                    request, extension, document.file_name, document.count, document.sheets
                )
