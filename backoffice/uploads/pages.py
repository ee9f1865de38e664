"""The page on which a file is sent. An app gives one to each of its kinds with `upload_page`."""

from collections.abc import Callable, Mapping
from typing import Any, ClassVar

from django.http import HttpRequest, HttpResponseBase

from backoffice.pages.views import FormPage, Outcome
from backoffice.uploads import sending, starters
from backoffice.uploads.forms import FileForm, TableUploadForm
from backoffice.uploads.kinds import Kind


class FilePage(FormPage):
    """A form for a file, with templates to download."""

    template_name = "uploads/send.html"
    templates: ClassVar[Mapping[str, str]] = {}

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> Any:
        if "template" in request.GET:
            return starters.download(request, self.templates, request.GET["template"])
        return super().get(request, *arguments, **options)

    def get_context_data(self, **given: Any) -> dict[str, Any]:
        return super().get_context_data(starters=starters.starters(self.templates), **given)


class _UploadPage(FilePage):
    kind: ClassVar[type[Kind[Any]]]
    submit_label = "Preview"

    def perform(self, data: dict[str, Any]) -> Outcome:
        subject_id = self.record.pk if self.record else None
        options = {name: str(value) for name, value in self.request.POST.items()}
        return sending.start(
            self.kind, data["file"], options, subject_id=subject_id, actor=self.user, now=self.now
        )


def upload_page(kind: type[Kind[Any]]) -> Callable[..., HttpResponseBase]:
    """If the kind has `subjects`, the page's address takes the `pk` of one."""
    file_form = TableUploadForm if kind.takes_tables else FileForm
    order = {"field_order": ["file", *kind.options_form.base_fields]}
    declared = {
        "kind": kind,
        "right": kind.right,
        "title": f"Upload {kind.title[0].lower()}{kind.title[1:]}",
        "lead": kind.lead,
        "templates": kind.templates,
        "queryset": kind.subjects,
        "form_class": type("UploadForm", (file_form, kind.options_form), order),
    }
    page: type[_UploadPage] = type(f"{kind.__name__}Page", (_UploadPage,), declared)
    return page.as_view()
