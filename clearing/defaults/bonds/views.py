"""A case's bond positions, and the uploads that bring them."""

from typing import Any

from django import forms

from backoffice.access.roles import Right
from backoffice.files.conventions import Conventions, DecimalMark
from backoffice.pages.forms import UploadField
from backoffice.pages.views import FormPage, Outcome
from clearing.defaults.bonds import dealing, loading
from clearing.defaults.cases.actions import MANAGERS
from clearing.defaults.models import BondDeal, Case


class UploadForm(forms.Form):
    file = UploadField(label="Table")
    decimal_mark = forms.TypedChoiceField(
        required=False,
        choices=[
            ("", "As the table shows"),
            *((mark.value, mark.label.capitalize()) for mark in DecimalMark),
        ],
        coerce=DecimalMark,
        empty_value=None,
    )


class BondsPage(FormPage):
    right = Right.READ_HOUSE
    write_right = MANAGERS
    queryset = Case.objects.select_related("member")
    form_class = UploadForm
    template_name = "defaults/bonds.html"
    lead = "Bonds come as tables. The house moves their cash, and delivery is arranged elsewhere."
    done_message = "The table is loaded."

    def get_title(self) -> str:
        return f"Bonds of {self.record.member}"

    def context(self) -> dict[str, Any]:
        case = self.record
        bonds = case.bonds.prefetch_related("contracts__member")
        return {
            "bonds": [(bond, dealing.undealt(bond), f"{float(bond.risk):.2%}") for bond in bonds],
            "dealers": case.dealers.select_related("member"),
            "deals": BondDeal.objects.filter(bond__case=case).select_related("bond", "member"),
            "replaceable": not (loading.is_in_use(case) or hasattr(case, "waterfall")),
        }

    def perform(self, data: dict[str, Any]) -> Outcome:
        conventions = Conventions(decimal_mark=data["decimal_mark"])
        loading.load(self.record, data["file"].content, conventions, actor=self.user, now=self.now)
        return self.request.path
