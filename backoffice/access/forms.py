"""Forms for users and tokens."""

from typing import Any

from django import forms
from django.apps import apps
from django.contrib.auth.validators import ASCIIUsernameValidator

from backoffice.access.models import User
from backoffice.access.roles import MACHINE_ROLES, MEMBER_ROLES, Right, Role
from backoffice.access.tokens import LONGEST_LIFE_DAYS
from backoffice.files.text import clean
from backoffice.pages.forms import NoteField


class HouseRolesField(forms.MultipleChoiceField):
    widget = forms.CheckboxSelectMultiple

    def __init__(self) -> None:
        super().__init__(choices=[(role.value, role.label) for role in Role if role not in MEMBER_ROLES])

    def clean(self, value: Any) -> list[str]:
        roles = sorted(set(super().clean(value)))
        if len({role in MACHINE_ROLES for role in roles}) > 1:
            raise forms.ValidationError(
                "A user is a person or a machine client, and cannot have roles of both."
            )
        return roles


class PersonForm(forms.Form):
    username = forms.CharField(max_length=60, validators=[ASCIIUsernameValidator()])
    name = forms.CharField(max_length=120)
    email = forms.EmailField(
        label="Mail address", max_length=254, help_text="The link for choosing a password goes here."
    )

    def clean_name(self) -> str:
        return clean(self.cleaned_data["name"])


class HouseUserForm(PersonForm):
    email = forms.EmailField(
        label="Mail address", max_length=254, required=False, help_text="Only a machine client needs none."
    )
    roles = HouseRolesField()


class HouseRolesForm(forms.Form):
    user = forms.ModelChoiceField(User.objects.filter(member=None), to_field_name="username")
    roles = HouseRolesField()


class FirmRoleForm(forms.Form):
    role = forms.ChoiceField(choices=[(role.value, role.label) for role in MEMBER_ROLES])


class FirmUserForm(FirmRoleForm, PersonForm):
    pass


class FirstAdministratorForm(PersonForm):
    member = forms.ModelChoiceField(
        apps.get_model("members.Member").objects.all(), to_field_name="code", label="Member"
    )
    field_order = ["member"]


class ReasonForm(forms.Form):
    reason = NoteField()


class TokenForm(forms.Form):
    name = forms.CharField(max_length=60, help_text="What will use it, such as “Treasury system”.")
    rights = forms.TypedMultipleChoiceField(coerce=Right, widget=forms.CheckboxSelectMultiple)
    days = forms.IntegerField(
        label="Days until it expires", min_value=1, max_value=LONGEST_LIFE_DAYS, initial=90
    )

    def __init__(self, *arguments: Any, owner: User, **options: Any) -> None:
        super().__init__(*arguments, **options)
        rights = self.fields["rights"]
        assert isinstance(rights, forms.ChoiceField)
        rights.choices = [(right.value, right.value) for right in Right if owner.may(right)]
        if owner.may(Right.READ_HOUSE):
            rights.help_text = "To read the house's records, a token needs both read and read-house."
