"""Forms in the console's style, and the fields that many of them share."""

from typing import Any

from django import forms
from django.forms.renderers import TemplatesSetting

from backoffice.files.limits import MAXIMUM_FILE_BYTES, MEGABYTE
from backoffice.pages.uploads import Upload
from rulebook.errors import Unreadable


class StyledField(forms.BoundField):
    def build_widget_attrs(self, attrs: dict[str, Any], widget: forms.Widget | None = None) -> dict[str, Any]:
        widget = widget or self.field.widget
        if isinstance(widget, forms.RadioSelect):
            style = "choices"
        elif isinstance(widget, forms.CheckboxInput):
            style = "form-check-input"
        else:
            style = "form-select" if isinstance(widget, forms.Select) else "form-control"
        classes = filter(None, [widget.attrs.get("class"), style, self.errors and "is-invalid"])
        return {**super().build_widget_attrs(attrs, widget), "class": " ".join(map(str, classes))}


class Renderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"
    bound_field_class = StyledField


class NoteField(forms.CharField):
    """A reason or a note, in a person's own words."""

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=2000, widget=forms.Textarea({"rows": 3}), **options)


class UploadField(forms.FileField):
    """Cleans to an `Upload`."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**{"help_text": f"Up to {MAXIMUM_FILE_BYTES // MEGABYTE} MB.", **options})

    def clean(self, data: Any, initial: Any = None) -> Upload | None:
        file = super().clean(data, None)
        try:
            return Upload.read(file, file.name) if file else None
        except Unreadable as error:
            raise forms.ValidationError(f"This cannot be read: {error}.") from error
