"""Clients' trades that wait for their clearing member, and its answers."""

from typing import Any

from django import forms

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.forms import NoteField
from backoffice.pages.lists import ListPage
from backoffice.pages.services import ServicePage
from backoffice.pages.views import Button, DetailPage, PanelView
from clearing.novation.acceptances import answering
from clearing.novation.acceptances.answering import ACCEPTANCES
from clearing.novation.filters import AcceptanceFilters
from clearing.novation.models import Acceptance
from clearing.novation.positions import Side
from clearing.novation.tables import TONES, AcceptanceTable
from rulebook.contracts import buyer_of, describe_rate
from rulebook.swaps.terms import AnySwap

OPEN = ACCEPTANCES.filter(status__in=Acceptance.OPEN)

_MOST_IN_A_PANEL = 20


class Acceptances(ListPage):
    right = Right.READ
    title = "Client trades"
    lead = "A client's trade is novated only if its clearing member accepts it, by a token or by an answer."
    queryset = ACCEPTANCES
    table_class = AcceptanceTable
    filterset_class = AcceptanceFilters
    buttons = (Button("Packages", "novation:packages", "package"),)
    empty_text = "No client's trade has come in yet."


class AcceptancePage(DetailPage):
    right = Right.READ
    queryset = ACCEPTANCES
    template_name = "novation/acceptance.html"

    def context(self) -> dict[str, Any]:
        terms = self.record.trade.read().terms
        assert isinstance(terms, AnySwap)
        is_buyer, buyer = self.record.side == Side.BUY, buyer_of(terms)
        return {
            "pays": [describe_rate(leg) for leg in terms.legs if (leg.payer == buyer) == is_buyer],
            "receives": [describe_rate(leg) for leg in terms.legs if (leg.payer == buyer) != is_buyer],
            "tone": TONES.get(self.record.get_status_display().lower(), ""),
            "is_late": self.record.is_late(self.now),
        }


class ToAccept(PanelView):
    right = Right.READ
    title = "Client trades that wait for acceptance"
    template_name = "novation/to_accept.html"

    def context(self) -> dict[str, Any]:
        oldest = visible(OPEN, self.user).order_by("pk")[:_MOST_IN_A_PANEL]
        return {"acceptances": AcceptanceTable(list(oldest))}


class LateForm(forms.Form):
    note = NoteField(label="Reasons, if you are late", required=False)


class ReasonForm(forms.Form):
    note = NoteField(label="Reason")


class Accept(ServicePage):
    right = Right.ACT_FOR_FIRM
    queryset = ACCEPTANCES
    lead = "After the Acceptance Period, the trade is novated only if your reasons satisfy the house."
    form_class = LateForm
    submit_label = "Accept"
    service = answering.accept


class Refuse(ServicePage):
    right = Right.ACT_FOR_FIRM
    queryset = ACCEPTANCES
    lead = "The trade is rejected, with any package that it is in. The other side is not told your reason."
    form_class = ReasonForm
    submit_label = "Refuse"
    service = answering.refuse


class Excuse(ServicePage):
    right = Right.OPERATE
    queryset = ACCEPTANCES
    lead = "The late acceptance stands, and the trade goes back into the queue."
    form_class = ReasonForm
    submit_label = "Excuse the delay"
    service = answering.excuse


class Dismiss(ServicePage):
    right = Right.OPERATE
    queryset = ACCEPTANCES
    lead = "The trade is rejected, with any package that it is in."
    form_class = ReasonForm
    submit_label = "Dismiss the reasons"
    service = answering.dismiss
