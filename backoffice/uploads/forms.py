"""Asking for a file, and for the conventions in which its table is written."""

from collections.abc import Mapping
from typing import Any

from django import forms

from backoffice.files.conventions import CodePage, Conventions, DateOrder, DecimalMark
from backoffice.pages.forms import UploadField

DATE_ORDERS = [
    (DateOrder.DMY.value, "Day first: 31/03/2026"),
    (DateOrder.MDY.value, "Month first: 03/31/2026"),
]
DECIMAL_MARKS = [(DecimalMark.POINT.value, "Point: 1,234.56"), (DecimalMark.COMMA.value, "Comma: 1.234,56")]
CODE_PAGES = [(page.value, f"{page.script} ({page})") for page in CodePage]
_UNSTATED = ("", "As the file shows")


def conventions_in(choices: Mapping[str, Any]) -> Conventions:
    order, mark, page = (choices.get(name) for name in ConventionsForm.base_fields)
    return Conventions(
        DateOrder(order) if order else None,
        DecimalMark(mark) if mark else None,
        CodePage(page) if page else None,
    )


class ConventionsForm(forms.Form):
    date_order = forms.ChoiceField(choices=[_UNSTATED, *DATE_ORDERS], required=False)
    decimal_mark = forms.ChoiceField(choices=[_UNSTATED, *DECIMAL_MARKS], required=False)
    code_page = forms.ChoiceField(
        choices=[("", "Unicode or Western"), *CODE_PAGES],
        required=False,
        help_text="If dates, numbers or a script leave a table in doubt, you are asked.",
    )


class FileForm(forms.Form):
    file = UploadField()


class TableUploadForm(ConventionsForm, FileForm):
    pass
