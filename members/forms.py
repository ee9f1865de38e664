"""The forms of the changes that one person can make. Their fields are named as the services' arguments."""

from typing import Any

from django import forms

from backoffice.approvals.fields import DayField
from backoffice.files.limits import MEGABYTE
from backoffice.pages.forms import NoteField, UploadField
from members import fields
from members.evidence import MAXIMUM_EVIDENCE_BYTES
from members.identifiers import validate_phone
from members.models import Application, BankEvent, Contact, Licence, Member, NostroBank, Trial
from rulebook.currencies import CLS_CURRENCIES
from rulebook.licensing import RATE_CURRENCIES, Proof

RESULTS = [each for each in Trial.Result.choices if each[0] != Trial.Result.AWAITED]


class MemberForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Member
        fields = ["code", "name", "lei", "bic", "clearing_currency"]
        help_texts = {
            "code": "How the house and trade files name the firm. It can never be changed.",
            "clearing_currency": "Margin is called in this currency.",
        }


class BankForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = NostroBank
        fields = ["code", "name", "bic"]


class ContactForm(forms.Form):
    role = forms.ChoiceField(choices=Contact.Role.choices)
    name = forms.CharField(max_length=120)
    email = forms.EmailField(max_length=254)
    phone = forms.CharField(validators=[validate_phone], help_text="With the country code: +49 69 1234567.")


class ApplicationForm(forms.Form):
    products = fields.products_field()
    kind = forms.ChoiceField(
        choices=Licence.Kind.choices,
        initial=Licence.Kind.DIRECT,
        help_text="Currency products are always direct.",
    )
    currencies = fields.currencies_choice(
        RATE_CURRENCIES, required=False, help_text="For interest rate derivatives only."
    )
    cross_currency_swaps = forms.BooleanField(
        label="With cross-currency swaps", required=False, help_text="For currency products only."
    )


class EvidenceForm(forms.Form):
    prerequisite = forms.ChoiceField()
    file = UploadField(help_text=f"Up to {MAXIMUM_EVIDENCE_BYTES // MEGABYTE} MB.")

    def __init__(self, *sent: Any, application: Application, **options: Any) -> None:
        super().__init__(*sent, **options)
        wanted = [
            (each.code, each.title) for each in application.prerequisites if each.proof is Proof.DOCUMENT
        ]
        self.fields["prerequisite"] = forms.ChoiceField(choices=wanted)


class ReasonForm(forms.Form):
    reason = NoteField(help_text="The firm can read this.")


class NoticeForm(forms.Form):
    currency = fields.currency_choice(CLS_CURRENCIES)
    bank = fields.bank_field(
        label="New bank", help_text="If yours is not listed, ask the house to register it."
    )
    account = fields.account_field()


class LetterForm(NoticeForm):
    received_on = DayField(required=False, help_text="When the member's letter came, if not today.")


class QuestionForm(forms.Form):
    question = NoteField()
    due_on = DayField(label="Answer due on")


class AnswerForm(forms.Form):
    answer = NoteField()


class EventForm(forms.Form):
    kind = forms.ChoiceField(
        choices=BankEvent.Kind.choices, help_text="All but a downgrade flag its members."
    )
    occurred_on = DayField()
    detail = NoteField()


class ResolutionForm(forms.Form):
    resolution = NoteField()


class RoundForm(forms.Form):
    title = forms.CharField(max_length=100)
    starts_on = DayField(label="First day")
    due_on = DayField(label="Last day")


class ResultForm(forms.Form):
    result = forms.ChoiceField(choices=RESULTS)
    note = NoteField(required=False, help_text="Needed unless the test was passed.")
