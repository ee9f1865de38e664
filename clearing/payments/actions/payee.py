"""The bank details of someone who is no member."""

from collections.abc import Mapping
from typing import Any

from django import forms

from clearing.payments.messages.contents import AccountHolder
from members.identifiers import validate_account, validate_bic
from rulebook.errors import Refused


class PayeeForm(forms.Form):
    payee_bic = forms.CharField(label="BIC of the payee", validators=[validate_bic], required=False)
    payee_account = forms.CharField(label="Its account", validators=[validate_account], required=False)
    payee_bank_bic = forms.CharField(label="BIC of its bank", validators=[validate_bic], required=False)


def payee(arguments: Mapping[str, Any]) -> AccountHolder:
    details = [arguments[name] for name in PayeeForm.base_fields]
    if not all(details):
        raise Refused("Give the payee's BIC, its account and the BIC of its bank.")
    return AccountHolder(*details)
