"""Netting agreements, each account's choice, and the night's designations."""

from collections.abc import Callable
from typing import Any, ClassVar

from django.urls import reverse

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, FormPage
from backoffice.rules.in_force import parameters_on
from clearing.lifecycle import forms
from clearing.lifecycle.actions import AgreeNetting, OpenSuspensionAccount
from clearing.lifecycle.models import Designation, NettingAgreement, NettingChoice
from clearing.lifecycle.netting import choosing
from clearing.lifecycle.netting.nightly import DEFAULT_LEVEL
from clearing.lifecycle.tables import DesignationTable
from members.models import TransactionAccount
from rulebook.frankfurt import moment


class Netting(ListPage):
    right = Right.READ
    title = "Netting"
    lead = "Swaps with the same terms in one account are replaced by fewer, at the end of the day."
    template_name = "lifecycle/netting.html"
    queryset = Designation.objects.select_related("transaction__account", "transaction__contract")
    table_class = DesignationTable
    buttons = (Button("Designate swaps", "lifecycle:designate", "plus"),)
    asks = (AgreeNetting.name, OpenSuspensionAccount.name)
    empty_text = "No swap is designated."

    def context(self) -> dict[str, Any]:
        day = choosing.netting_day(self.now)
        agreements = visible(NettingAgreement.objects.all(), self.user).filter(
            pk__in=NettingAgreement.objects.from_day(self.today)
        )
        choices = {each.account_id: each for each in NettingChoice.objects.on(day)}
        accounts = visible(TransactionAccount.objects.select_related("suspension"), self.user).filter(
            closed_on=None, pool__agreement__member__in=NettingAgreement.objects.on(day).values("member")
        )
        return {
            "agreements": agreements.select_related("member"),
            "accounts": [
                (each, choices.get(each.pk, NettingChoice(level=DEFAULT_LEVEL))) for each in accounts
            ],
            "cut_off": moment(day, parameters_on(day).novation_closes),
        }


class Instruction(FormPage):
    right = Right.ACT_FOR_FIRM
    service: ClassVar[Callable[..., object]]

    def get_title(self) -> str:
        return f"{self.title} {self.record or ''}"

    def perform(self, data: dict[str, Any]) -> str:
        type(self).service(*filter(None, [self.record]), **data, actor=self.user, now=self.now)
        return reverse("lifecycle:netting")


class Choose(Instruction):
    queryset = TransactionAccount.objects.all()
    lookup_field = "code"
    service, form_class = choosing.choose, forms.ChoiceForm
    title = "Netting in"
    lead = "A swap that has been netted can no longer be terminated early."

    def form_options(self) -> dict[str, Any]:
        chosen = NettingChoice.objects.on(choosing.netting_day(self.now)).filter(account=self.record)
        return {"initial": chosen.values("level", "nightly").first()}


class Designate(Instruction):
    service, form_class = choosing.designate, forms.DesignationForm
    title, submit_label = "Designate swaps for netting", "Designate"
    lead = "Each nets with the others in its account that are designated in the same way."


class Withdraw(Instruction):
    queryset = Designation.objects.all()
    service = choosing.withdraw
    title, submit_label = "Withdraw the designation of transaction", "Withdraw"


class GiveNotice(Instruction):
    queryset = NettingAgreement.objects.all()
    service = choosing.give_notice
    title, submit_label = "Give notice:", "Give notice"
    lead = "From the next business day nothing is netted, and your accounts' choices end."
