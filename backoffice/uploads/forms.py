"""Asking for a file, and for the conventions in which its table is written."""

from collections.abc import Mapping
from typing import Any

from django import forms

from backoffice.files.conventions import Conventions, DateOrder, DecimalMark
from backoffice.pages.forms import UploadField

DATE_ORDERS = [
    (DateOrder.DMY.value, "Day first: 31/03/2026"),
    (DateOrder.MDY.value, "Month first: 03/31/2026"),
]
DECIMAL_MARKS = [(DecimalMark.POINT.value, "Point: 1,234.56"), (DecimalMark.COMMA.value, "Comma: 1.234,56")]
_UNSTATED = ("", "As the file shows")


def conventions_in(choices: Mapping[str, Any]) -> Conventions:
    order, mark = choices.get("date_order"), choices.get("decimal_mark")
    return Conventions(DateOrder(order) if order else None, DecimalMark(mark) if mark else None)


class ConventionsForm(forms.Form):
    date_order = forms.ChoiceField(choices=[_UNSTATED, *DATE_ORDERS], required=False)
    decimal_mark = forms.ChoiceField(
        choices=[_UNSTATED, *DECIMAL_MARKS],
        required=False,
        help_text="Both are optional. If a table can be read in two ways, you are asked.",
    )


class FileForm(forms.Form):
    file = UploadField()


class TableUploadForm(ConventionsForm, FileForm):
    pass
