"""The pages of circulars and consultations."""

from typing import Any

from django import forms
from django.db.models import QuerySet

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.forms import NoteField
from backoffice.pages.lists import ListPage
from backoffice.pages.services import ServicePage
from backoffice.pages.views import Button, DetailPage, FormPage, Outcome, PanelView
from members.circulars import consulting, publishing
from members.circulars.filters import CircularFilters
from members.circulars.models import Circular, Response, Spokesperson
from members.circulars.tables import CircularTable, SpokespersonTable, state_badge
from rulebook.parameters import readable


class Circulars(ListPage):
    right = Right.READ
    title = "Circulars"
    lead = "Every change to a figure or a time in the rules is published here."
    queryset = Circular.objects.all()
    table_class = CircularTable
    filterset_class = CircularFilters
    buttons = (Button("Spokespeople", "circulars:spokespeople", "users"),)
    asks = ("change-parameter", "adopt-emergency-resolution")
    empty_text = "No circular has been published yet."


class CircularPage(DetailPage):
    right = Right.READ
    queryset = Circular.objects.all()
    template_name = "circulars/circular.html"

    def context(self) -> dict[str, Any]:
        circular = self.record
        obstacles = {
            kind: consulting.obstacle(circular, kind, self.user, self.today) for kind in Response.Kind
        }
        return {
            "state": state_badge(circular),
            "old_value": readable(circular.old_value),
            "new_value": readable(circular.new_value),
            "procedure": publishing.procedure(circular),
            "under_notice": circular.is_under_notice(self.today),
            "in_consultation": circular.is_in_consultation(self.today),
            "open_to_user": [kind for kind, cause in obstacles.items() if not cause],
            "cannot_comment": obstacles[Response.Kind.COMMENT],
            "responses": visible(circular.responses.select_related("member", "author"), self.user),
            "requests": circular.responses.filter(kind=Response.Kind.PROLONGATION).count(),
        }


class Pending(PanelView):
    """Emergency resolutions until they are ratified, and changes until they apply."""

    right = Right.READ
    template_name = "circulars/pending.html"

    def context(self) -> dict[str, Any]:
        circulars = [*Circular.objects.filter(Circular.UNRATIFIED), *publishing.under_notice(self.today)]
        return {
            "pending": [(each, state_badge(each), each.is_in_consultation(self.today)) for each in circulars]
        }


class ResponseForm(forms.Form):
    kind = forms.ChoiceField(choices=Response.Kind.choices)
    text = NoteField(required=False, help_text="A request for a prolonged notice needs none.")


class Respond(ServicePage):
    right = Right.ACT_FOR_FIRM
    queryset = Circular.objects.all()
    title = "Respond"
    lead = "The house reads this, and no other member does. It cannot be taken back."
    form_class = ResponseForm
    submit_label = "Send"
    done_message = "The house has your response."
    service = consulting.respond


class AnswerForm(forms.Form):
    answer = NoteField(help_text="Only this firm is told.")


class Answer(ServicePage):
    right = Right.MANAGE_RISK
    queryset = Response.objects.all()
    template_name = "circulars/answer.html"
    form_class = AnswerForm
    submit_label = "Answer"
    service = consulting.answer


class Spokespeople(ListPage):
    right = Right.READ
    title = "Spokespeople"
    lead = "The users whom a firm's administrator has appointed to speak for it in consultations."
    queryset = Spokesperson.objects.select_related("user__member")
    table_class = SpokespersonTable
    buttons = (Button("Appoint", "circulars:appoint", "user-plus"),)
    empty_text = "Nobody has been appointed."


class AppointmentForm(forms.Form):
    def __init__(self, *arguments: Any, users: QuerySet[User], **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["user"] = forms.ModelChoiceField(users)


class Appoint(FormPage):
    right = Right.MANAGE_FIRM_ACCESS
    title = "Appoint a spokesperson"
    lead = "They can comment, ask for a prolonged notice and object in your firm's name."
    form_class = AppointmentForm
    submit_label = "Appoint"

    def form_options(self) -> dict[str, Any]:
        return {"users": User.objects.filter(member=self.user.member, is_active=True)}

    def perform(self, data: dict[str, Any]) -> Outcome:
        return consulting.appoint(data["user"], actor=self.user, now=self.now)


class Discharge(ServicePage):
    right = Right.MANAGE_FIRM_ACCESS
    queryset = Spokesperson.objects.all()
    submit_label = "End the appointment"
    service = consulting.discharge
