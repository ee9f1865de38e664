"""The forms on which a member starts an event."""

from collections.abc import Callable
from typing import Any, ClassVar

from backoffice.access.roles import Right
from backoffice.pages.views import FormPage
from clearing.lifecycle import forms, terminating
from clearing.lifecycle.holding import TRANSACTIONS
from clearing.lifecycle.models import Event
from clearing.lifecycle.transfers import asking
from clearing.lifecycle.wording import describe
from clearing.novation.positions import Position
from members.models import TransactionAccount

_TONIGHT = "It takes effect with the daily summary report."


class Ask(FormPage):
    right = Right.ACT_FOR_FIRM
    submit_label = "Propose"
    service: ClassVar[Callable[..., Event]]

    def get_title(self) -> str:
        return f"{self.title} {self.record or ''}"

    def perform(self, data: dict[str, Any]) -> Event:
        return type(self).service(*filter(None, [self.record]), **data, actor=self.user, now=self.now)


class OnTransaction(Ask):
    queryset = TRANSACTIONS
    template_name = "lifecycle/ask.html"

    def get_title(self) -> str:
        return f"{self.title} transaction {self.record.pk}"

    def context(self) -> dict[str, Any]:
        return {"terms": describe(Position.of(self.record))}


class Terminate(OnTransaction):
    service, form_class = terminating.terminate, forms.PartForm
    title = "Terminate"
    lead = f"The other member and the house must consent. The price is the day's closing value. {_TONIGHT}"


class Split(OnTransaction):
    service, form_class = asking.split, forms.SplitForm
    title, submit_label = "Split", "Split"
    lead = f"The parts stay in the account, and can no longer be terminated early. {_TONIGHT}"


class Allocate(OnTransaction):
    service, form_class = asking.allocate, forms.AllocationForm
    title = "Allocate"
    lead = f"Another member must consent to its clients' parts. What is left stays here. {_TONIGHT}"


class Convert(OnTransaction):
    service, form_class = asking.convert, forms.ConversionForm
    title = "Convert to your own:"
    lead = f"The house must consent. Your client's pool is paid the price of the day before. {_TONIGHT}"


class Transfer(Ask):
    service, form_class = asking.transfer, forms.TransferForm
    title = "Transfer swaps"
    lead = f"Margin is checked on the net effect of all of them. {_TONIGHT}"


class TransferAccount(Ask):
    queryset = TransactionAccount.objects.all()
    lookup_field = "code"
    service, form_class = asking.transfer_account, forms.AccountTransferForm
    title = "Transfer every open swap in"
    lead = Transfer.lead
