"""The register of nostro banks, and the house's exposure to them."""

from typing import Any

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, FormPage, Outcome, Page
from members import banks, forms, trials
from members.charts import concentration_bars
from members.exposure import exposures
from members.filters import BankFilters
from members.flags import causes_at, flagged_accounts, flags, open_flags
from members.models import BankEvent, InformationRequest, NostroBank, NostroNomination
from members.tables import BankTable


class Banks(ListPage):
    right = Right.READ_HOUSE
    title = "Nostro banks"
    queryset = NostroBank.objects.all()
    table_class = BankTable
    filterset_class = BankFilters
    buttons = (
        Button("Exposure", "members:exposure", "chart-bar"),
        Button("Register a bank", "members:register-bank", "plus"),
    )
    empty_text = "No bank is registered yet."

    def rows(self) -> QuerySet[NostroBank]:
        listed: QuerySet[NostroBank] = self.records()
        in_use = Q(nominations__in=NostroNomination.objects.on(self.today))
        return listed.annotate(
            flagged=Exists(open_flags().filter(bank=OuterRef("pk"))),
            users=Count("nominations__member", filter=in_use, distinct=True),
        ).order_by("code")


class Exposure(Page):
    right = Right.READ_HOUSE
    title = "Exposure to nostro banks"
    lead = "What would be missing on one day if a bank stopped paying for the members that share it."
    template_name = "members/exposure.html"
    asks = ("change-bank-limit",)

    def context(self) -> dict[str, Any]:
        found = exposures(self.today)
        return {"exposures": found, "concentration": concentration_bars(found)}


class Bank(DetailPage):
    right = Right.READ_HOUSE
    queryset = NostroBank.objects.all()
    lookup_field = "code"
    template_name = "members/bank.html"

    def context(self) -> dict[str, Any]:
        bank = self.record
        return {
            "causes": causes_at(bank),
            "flags": flags(flagged_accounts(self.today).filter(bank=bank)),
            "exposures": exposures(self.today, bank),
            "trials": bank.trials.select_related("round").order_by("-pk"),
        }


class Register(FormPage):
    right = Right.MANAGE_MEMBERS
    title = "Register a bank"
    form_class = forms.BankForm
    submit_label = "Register"
    done_message = "The bank is registered. Once it has passed a test, it can be recognised."

    def perform(self, data: dict[str, Any]) -> Outcome:
        return banks.register_bank(NostroBank(**data), actor=self.user, now=self.now)


class BankFormPage(FormPage):
    right = Right.MANAGE_MEMBERS
    queryset = NostroBank.objects.all()
    lookup_field = "code"

    def get_title(self) -> str:
        return f"{self.record}: {self.title}"


class RecordTest(BankFormPage):
    title = "record a test"
    form_class = forms.ResultForm

    def perform(self, data: dict[str, Any]) -> Outcome:
        return trials.record_bank_test(self.record, **data, actor=self.user, now=self.now)


class AskForInformation(BankFormPage):
    title = "ask for information"
    lead = "Its members are told, and are flagged if the answer is late."
    form_class = forms.QuestionForm

    def perform(self, data: dict[str, Any]) -> Outcome:
        return banks.ask_for_information(self.record, **data, actor=self.user, now=self.now)


class RecordEvent(BankFormPage):
    title = "record an event"
    form_class = forms.EventForm

    def form_options(self) -> dict[str, Any]:
        return {"initial": {"occurred_on": self.today}}

    def perform(self, data: dict[str, Any]) -> Outcome:
        return banks.record_event(self.record, **data, actor=self.user, now=self.now)


class RecordAnswer(FormPage):
    right = Right.MANAGE_MEMBERS
    queryset = InformationRequest.objects.all()
    form_class = forms.AnswerForm

    def perform(self, data: dict[str, Any]) -> Outcome:
        return banks.record_answer(self.record, **data, actor=self.user, now=self.now)


class ResolveEvent(FormPage):
    right = Right.MANAGE_MEMBERS
    queryset = BankEvent.objects.all()
    form_class = forms.ResolutionForm
    submit_label = "Resolve"

    def perform(self, data: dict[str, Any]) -> Outcome:
        return banks.resolve_event(self.record, **data, actor=self.user, now=self.now)
