from typing import Any

from django.contrib import messages
from django.http import HttpResponse, HttpResponseRedirect
from django.utils.http import url_has_allowed_host_and_scheme
from django_htmx.http import trigger_client_event

from backoffice.access.roles import Right
from backoffice.pages.views import FormPage, Outcome, PanelView
from demo.bar import forms, moving, trouble
from demo.bar.state import bar_state


class Bar(PanelView):
    """The bar polls this. While the clock travels it does so every second, and says `travelling`."""

    right = Right.READ
    template_name = "demo/bar.html"

    def context(self) -> dict[str, Any]:
        return bar_state(self.user, self.now)

    def render_to_response(self, context: dict[str, Any], **options: Any) -> HttpResponse:
        response = super().render_to_response(context, **options)
        if "travelling" in self.request.GET and not context.get("destination"):
            trigger_client_event(response, "arrived")
        return response


class MoveClock(FormPage):
    right = Right.OPERATE
    title = "Move the clock"
    form_class = forms.MoveForm
    submit_label = "Move the clock"

    def perform(self, data: dict[str, Any]) -> Outcome:
        moving.send_clock(data["to"], actor=self.user, now=self.now)
        came_from = self.request.headers.get("Referer", "")
        ours = url_has_allowed_host_and_scheme(came_from, self.request.get_host())
        return HttpResponseRedirect(came_from) if ours else "pages:home"


class PlanFailures(FormPage):
    right = Right.OPERATE
    lead = "Their banks will send none of their CLS pay-ins. Tick nothing, and everyone pays."
    form_class = forms.FailureForm
    submit_label = "Tell the banks"

    def get_title(self) -> str:
        return f"Who fails to pay on {trouble.next_pay_in_day(self.now):%A %-d %B}?"

    def form_options(self) -> dict[str, Any]:
        return {"initial": {"members": trouble.failing_members(self.now)}}

    def perform(self, data: dict[str, Any]) -> Outcome:
        trouble.plan_failures(data["members"], data["nostro_banks"], actor=self.user, now=self.now)
        failing, day = ", ".join(trouble.failing_members(self.now)), trouble.next_pay_in_day(self.now)
        messages.success(self.request, f"{failing or 'Nobody'} will fail to pay on {day}.")
        return "pages:home"


class PayLate(FormPage):
    right = Right.OPERATE
    title = "Make a late member pay"
    lead = "Its bank sends, now and outside CLS, all that it failed to pay in."
    form_class = forms.LatePaymentForm
    submit_label = "Send the money"
    done_message = "The money is on its way. The house will see it within seconds."

    def perform(self, data: dict[str, Any]) -> Outcome:
        trouble.pay_late(data["member"], self.now)
        return "pages:home"


class PutInDefault(FormPage):
    right = Right.OPERATE
    title = "Put a member into default"
    lead = (
        "It files for insolvency, and the demo's approver agrees to its termination at once. This cannot be "
        "undone. In your auctions, members bid by themselves, except those that you can sign in for."
    )
    form_class = forms.DefaultForm
    submit_label = "Terminate it"
    done_message = "The member is terminated. This page leads you through its default."

    def perform(self, data: dict[str, Any]) -> Outcome:
        return trouble.put_in_default(data["member"], actor=self.user, now=self.now)
