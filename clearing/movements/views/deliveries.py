"""The custodian's instructions, and entering its answers."""

from typing import Any

from django.urls import reverse

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import FormPage, Outcome
from clearing.collateral.models import Delivery
from clearing.movements import forms, progress
from clearing.movements.filters import DeliveryFilters
from clearing.movements.tables import DeliveryTable

DELIVERIES = Delivery.objects.select_related(
    "pool__agreement__member", "security", "movement_in", "movement_out"
)


class Deliveries(ListPage):
    right = Right.READ
    title = "Deliveries of securities"
    lead = "Each instruction to the custodian. Securities are booked only when it confirms."
    queryset = DELIVERIES
    table_class = DeliveryTable
    filterset_class = DeliveryFilters
    empty_text = "No securities have been moved."


class Answer(FormPage):
    right = Right.CONFIRM_DELIVERIES
    queryset = DELIVERIES

    def get_title(self) -> str:
        return f"{self.record}, {self.record.get_direction_display().lower()}, for {self.record.pool}"

    def back(self) -> Outcome:
        return self.record.movement or reverse("movements:deliveries")


class Confirm(Answer):
    lead = "Copy these from the custodian's confirmation. They must equal the instruction."
    form_class = forms.ConfirmationForm
    submit_label = "Book the delivery"
    done_message = "The delivery is booked."

    def perform(self, data: dict[str, Any]) -> Outcome:
        progress.confirm_delivery(self.record, **data, actor=self.user, now=self.now)
        return self.back()


class Fail(Answer):
    lead = "Only once the custodian has cancelled the instruction. It cannot be confirmed afterwards."
    form_class = forms.RejectionForm
    submit_label = "Record the failure"

    def perform(self, data: dict[str, Any]) -> Outcome:
        progress.fail_delivery(self.record, **data, actor=self.user, now=self.now)
        return self.back()
