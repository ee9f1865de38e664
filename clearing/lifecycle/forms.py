"""The forms of members' requests. Their fields are named as the arguments of the services."""

import re
from typing import Any

from django import forms
from rest_framework.serializers import Serializer

from backoffice.approvals.fields import AmountField
from backoffice.pages.forms import NoteField
from clearing.lifecycle.models.netting import LEVELS, METHODS
from clearing.lifecycle.serializers.requests import AllocatedPartSerializer, SplitPartSerializer
from clearing.lifecycle.transfers.terms import MOST_PARTS, MOST_TRANSACTIONS, Ground
from rulebook.money import AMOUNT_LIMIT, CENT


class TransactionsField(forms.CharField):
    widget = forms.Textarea({"rows": 3})

    def __init__(self, *, required: bool = True) -> None:
        help_text = "Their numbers, with spaces, commas or line breaks between them."
        super().__init__(required=required, help_text=help_text)

    def clean(self, value: Any) -> list[int]:
        words = super().clean(value).replace(",", " ").split()
        if odd := [word for word in words if not re.fullmatch("[0-9]{1,18}", word)]:
            raise forms.ValidationError(f"“{odd[0][:40]}” is not the number of a transaction.")
        if len(words) > MOST_TRANSACTIONS:
            raise forms.ValidationError(f"Name at most {MOST_TRANSACTIONS:,} at once.")
        return list(map(int, words))


class PartsField(forms.CharField):
    """One part a line, with the fields of the API's parts in their order and semicolons between them."""

    def __init__(self, part: type[Serializer[Any]], example: str) -> None:
        self.part, self.names = part, list(part().fields)
        super().__init__(
            widget=forms.Textarea({"rows": 6, "placeholder": example}),
            help_text=f"One a line: {'; '.join(self.names)}. Write notionals without commas.",
        )

    def clean(self, value: Any) -> list[dict[str, Any]]:
        lines = [(n, line) for n, line in enumerate(super().clean(value).splitlines(), 1) if line.strip()]
        if len(lines) > MOST_PARTS:
            raise forms.ValidationError(f"Give at most {MOST_PARTS:,} parts.")
        parts = []
        for number, line in lines:
            part = self.part(data=dict(zip(self.names, line.split(";", len(self.names) - 1), strict=False)))
            if not part.is_valid():
                name, faults = next(iter(part.errors.items()))
                raise forms.ValidationError(f"Line {number}, {name}: {faults[0]}")
            parts.append(dict(part.validated_data))
        return parts


class ConsentForm(forms.Form):
    account = forms.ChoiceField(label="Book it in", help_text="Unless the proposal names your client.")

    def __init__(self, *arguments: Any, accounts: list[str], **options: Any) -> None:
        super().__init__(*arguments, **options)
        field = self.fields["account"]
        assert isinstance(field, forms.ChoiceField)
        field.choices = [(code, code) for code in accounts]
        if not accounts:
            del self.fields["account"]


class RefusalForm(forms.Form):
    note = NoteField(label="Reason", help_text="Every party is told this.")


class PartForm(forms.Form):
    notional = AmountField(min_value=CENT, required=False, help_text="Leave it empty for the whole.")


class ConversionForm(PartForm):
    to_account = forms.CharField(max_length=40, required=False, help_text="Empty for your first own account.")
    reason = NoteField(help_text="The house decides on this.")


class AccountTransferForm(forms.Form):
    to_member = forms.CharField(
        max_length=12, required=False, help_text="Its code. It chooses the account when it consents."
    )
    to_account = forms.CharField(label="Or to your account", max_length=40, required=False)
    ground = forms.ChoiceField(choices=[("", ""), *Ground.choices], help_text="You warrant that it is true.")
    priced = forms.BooleanField(
        label="The receiver pays the daily evaluation price of the day before", initial=True, required=False
    )
    additional_amount = AmountField(
        min_value=CENT - AMOUNT_LIMIT,
        required=False,
        help_text="Paid by you, or if negative by the receiver.",
    )
    additional_currency = forms.CharField(
        max_length=3, required=False, help_text="Needed only if the swaps settle in several currencies."
    )


class TransferForm(AccountTransferForm, PartForm):
    transactions = TransactionsField()
    field_order = ["transactions", "notional"]


class SplitForm(forms.Form):
    parts = PartsField(SplitPartSerializer, "60000000; Desk A\n40000000; Desk B")


class AllocationForm(forms.Form):
    parts = PartsField(AllocatedPartSerializer, "60000000; FUND-1\n40000000; FUND-2; MEMBER; Order 17")


class ChoiceForm(forms.Form):
    level = forms.TypedChoiceField(choices=LEVELS, coerce=int)
    nightly = forms.ChoiceField(
        label="Each night", choices=[("", "Only what is designated"), *METHODS], required=False
    )


class DesignationForm(forms.Form):
    transactions = TransactionsField()
    method = forms.ChoiceField(choices=METHODS)
