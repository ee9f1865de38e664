"""The forms of the requests to open and close accounts."""

from typing import Any

from django import forms
from django.core.validators import RegexValidator

from backoffice.access.models import User
from members import fields
from members.identifiers import validate_lei
from members.models import StandardAgreement, TransactionAccount
from members.pools import open_pools

Kind = StandardAgreement.Kind

_PATHS_TO_MEMBER = {"member": "pk", "pool": "agreement__member", "account": "pool__agreement__member"}


class NameField(forms.CharField):
    """Trade records name accounts in any case, so names are kept in capitals."""

    default_validators = [
        RegexValidator(r"^[A-Z0-9][A-Z0-9_-]*\Z", "Use letters, digits, hyphens and underscores.")
    ]

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").upper()


class FirmForm(forms.Form):
    def narrow_to(self, maker: User) -> None:
        """A firm's user chooses among that firm's records only."""
        for name, field in self.fields.items():
            if maker.member_id and isinstance(field, forms.ModelChoiceField) and field.queryset is not None:
                field.queryset = field.queryset.filter(**{_PATHS_TO_MEMBER[name]: maker.member_id})


class NewAccountForm(FirmForm):
    name = NameField(max_length=24, help_text="The account's code is the member's, a hyphen and this.")
    client_identifier = NameField(
        max_length=40, required=False, help_text="Another name by which trades can find the account."
    )


class ClientForm(NewAccountForm):
    member = fields.member_field()
    kind = forms.ChoiceField(choices=[each for each in Kind.choices if each[0] != Kind.OWN])
    client_name = forms.CharField(max_length=140, required=False, help_text="Not for an omnibus account.")
    client_lei = forms.CharField(label="Client LEI", required=False, validators=[validate_lei])
    field_order = ["member", "kind", "name", "client_name", "client_lei"]


class SubPoolForm(NewAccountForm):
    pool = forms.ModelChoiceField(
        open_pools().filter(agreement__kind=Kind.INDIVIDUAL),
        to_field_name="code",
        label="Beside the pool",
        error_messages={"invalid_choice": "Only an individually segregated client has sub pools."},
    )
    purpose = forms.CharField(max_length=140, help_text="Such as the business of the client's own customers.")
    client_agrees = forms.BooleanField(
        label="The client knows that sub pools can raise its margin, and agrees"
    )
    field_order = ["pool", "name", "purpose"]


class FurtherAccountForm(NewAccountForm):
    pool = forms.ModelChoiceField(open_pools(), to_field_name="code", label="Margin pool")
    field_order = ["pool"]


class ClosingForm(FirmForm):
    account = forms.ModelChoiceField(
        TransactionAccount.objects.filter(closed_on=None),
        to_field_name="code",
        error_messages={"invalid_choice": "There is no such open account."},
    )
