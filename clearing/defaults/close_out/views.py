"""The close-out account, what defaults cost members, and the what-if."""

from typing import Any

from django import forms
from django.db.models import QuerySet

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Page
from clearing.defaults.close_out.charts import waterfall_chart
from clearing.defaults.close_out.what_if import suppose
from clearing.defaults.models import Burden, Case, Due
from clearing.defaults.tables import DueTable, ItemTable
from clearing.risk.stressing import scenarios_in_force
from members.fields import member_field
from rulebook.defaults.waterfall import Cascade
from rulebook.errors import HouseError

DUES = Due.objects.select_related("member", "payment")


def waterfall_context(cascade: Cascade) -> dict[str, Any]:
    return {"cascade": cascade, "chart": waterfall_chart(cascade) if cascade.loss else ""}


class AccountPage(ListPage):
    right = Right.READ_HOUSE
    queryset = Case.objects.select_related("member")
    table_class = ItemTable
    lead = "Positive amounts lessen the loss. Members do not see this account."
    empty_text = "Nothing has been entered yet."

    def get_title(self) -> str:
        return f"Close-out account of {self.record.member}"

    def rows(self) -> QuerySet[Any]:
        items: QuerySet[Any] = self.record.items.select_related("agreement__member")
        return items


class Dues(ListPage):
    right = Right.READ
    queryset = DUES
    table_class = DueTable
    template_name = "defaults/dues.html"
    title = "Default payments"
    lead = "Prices, bonds, assessments and penalties. Positive amounts are paid to the member."
    empty_text = "No default has led to a payment."

    def context(self) -> dict[str, Any]:
        return {"burdens": visible(Burden.objects.select_related("member", "waterfall"), self.user)}


class WhatIfForm(forms.Form):
    first = member_field(label="First to default")
    second = member_field(label="Second to default")
    scenario = forms.ModelChoiceField(
        scenarios_in_force(), to_field_name="name", required=False, empty_label="The worst"
    )


class WhatIf(Page):
    right = Right.MANAGE_RISK
    template_name = "defaults/what_if.html"
    title = "What if two members default today?"
    lead = (
        "Their books under a stress scenario, against collateral and the fund as they stand. Nothing changes."
    )

    def context(self) -> dict[str, Any]:
        form = WhatIfForm(self.request.GET or None)
        if form.is_valid():
            chosen = form.cleaned_data
            try:
                found = suppose([chosen["first"], chosen["second"]], chosen["scenario"], self.now)
            except HouseError as refusal:
                form.add_error(None, str(refusal))
            else:
                return {"form": form, "found": found, **waterfall_context(found.together)}
        return {"form": form}
