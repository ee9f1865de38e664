"""Following events, and answering them."""

from typing import Any, ClassVar

from backoffice.access.roles import Right, Rights
from backoffice.access.scope import visible
from backoffice.approvals.models import Request
from backoffice.pages.lists import ListPage
from backoffice.pages.services import ServicePage
from backoffice.pages.views import Button, DetailPage, PanelView
from clearing.lifecycle import consenting, forms
from clearing.lifecycle.actions import ConsentToEvent, TerminateInError
from clearing.lifecycle.filters import EventFilters
from clearing.lifecycle.kinds import kind_of
from clearing.lifecycle.models import Event
from clearing.lifecycle.overview import Overview
from clearing.lifecycle.tables import TONES, EventTable
from members.models import TransactionAccount

EVENTS = Event.objects.defer("terms")
_UNDER_WAY_SHOWN = 10


class Events(ListPage):
    right = Right.READ
    title = "Post-trade events"
    lead = "Changes to the book after novation. A member starts one on the page of its transaction."
    queryset = EVENTS
    table_class = EventTable
    filterset_class = EventFilters
    buttons = (Button("Transfer a portfolio", "lifecycle:transfer", "arrow-right-left"),)
    asks = (TerminateInError.name,)
    empty_text = "There has been no event."


class EventPage(DetailPage):
    right = Right.READ
    queryset = Event.objects.all()
    template_name = "lifecycle/event.html"

    def context(self) -> dict[str, Any]:
        event = self.record
        asked = Request.objects.filter(
            action=ConsentToEvent.name, status=Request.Status.PENDING, arguments__event=str(event.pk)
        )
        return {
            "overview": Overview(event, self.user, self.now),
            "tone": TONES.get(event.get_status_display().lower(), ""),
            "house_request": asked.first() if self.user.may(Right.READ_HOUSE) else None,
        }


class Step(ServicePage):
    right: ClassVar[Rights] = Right.ACT_FOR_FIRM
    queryset = Event.objects.all()
    template_name = "lifecycle/step.html"

    def context(self) -> dict[str, Any]:
        return {"overview": Overview(self.record, self.user, self.now)}


class Consent(Step):
    service, form_class = consenting.consent, forms.ConsentForm
    submit_label = "Consent"
    lead = "After this you cannot take it back by yourself."

    def form_options(self) -> dict[str, Any]:
        if not kind_of(self.record).asks_account:
            return {"accounts": []}
        members = [each.member_id for each in consenting.own_parties(self.record, self.user) if each.awaited]
        accounts = TransactionAccount.objects.filter(pool__agreement__member__in=members, closed_on=None)
        return {"accounts": list(accounts.order_by("pk").values_list("code", flat=True))}


class Refuse(Step):
    right = (Right.ACT_FOR_FIRM, Right.OPERATE)
    service, form_class = consenting.refuse, forms.RefusalForm
    submit_label = "Refuse"


class Cancel(Step):
    service = consenting.cancel
    submit_label = "Call off"
    lead = "It is cancelled once every member that has consented has asked."


class UnderWay(PanelView):
    right = Right.READ
    title = "Post-trade events under way"
    template_name = "lifecycle/under_way.html"

    def context(self) -> dict[str, Any]:
        events = visible(EVENTS.filter(status__in=Event.OPEN), self.user).order_by("pk")
        return {"events": EventTable(list(events[:_UNDER_WAY_SHOWN]), exclude=["note"])}
