"""Form fields that several forms share. Members, pools and banks are named by their codes."""

from collections.abc import Iterable
from typing import Any

from django import forms

from members.identifiers import validate_account
from members.models import Licence, Member, NostroBank
from members.pools import open_pools


def member_field(**options: Any) -> forms.Field:
    return forms.ModelChoiceField(Member.objects.all(), to_field_name="code", **options)


def pool_field(**options: Any) -> forms.Field:
    return forms.ModelChoiceField(open_pools(), to_field_name="code", label="Margin pool", **options)


def bank_field(**options: Any) -> forms.Field:
    return forms.ModelChoiceField(NostroBank.objects.all(), to_field_name="code", **options)


def account_field() -> forms.Field:
    return forms.CharField(
        max_length=34, validators=[validate_account], help_text="An IBAN or account number."
    )


def products_field() -> forms.Field:
    return forms.ChoiceField(label="Licence", choices=Licence.Products.choices)


def currency_choice(currencies: Iterable[str]) -> forms.Field:
    return forms.ChoiceField(choices=[(code, code) for code in currencies])


def currencies_choice(currencies: Iterable[str], **options: Any) -> forms.Field:
    choices = [(code, code) for code in currencies]
    return forms.MultipleChoiceField(choices=choices, widget=forms.CheckboxSelectMultiple, **options)
