"""The pages on which users are managed."""

from typing import Any

from allauth.mfa.utils import is_mfa_enabled
from django.urls import reverse

from backoffice.access import forms, tokens, users
from backoffice.access.filters import UserFilters
from backoffice.access.models import User
from backoffice.access.roles import Right, Role
from backoffice.access.tables import UserTable
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, FormPage

USERS = User.objects.select_related("member")
SEE_USERS = (Right.READ_HOUSE, Right.MANAGE_FIRM_ACCESS)
MANAGE_USERS = (Right.MANAGE_MEMBERS, Right.MANAGE_FIRM_ACCESS)
_LINK_SENT = "A link for choosing a password is on its way by mail."


class Users(ListPage):
    right = SEE_USERS
    queryset = USERS
    table_class = UserTable
    filterset_class = UserFilters
    title = "Users and tokens"
    lead = "Who may sign in or call the API. A user's page holds their tokens."
    buttons = [
        Button("Add a user", "access:add", "user-plus"),
        Button("Add a firm's first administrator", "access:add-administrator"),
    ]
    asks = ["add-user"]


class UserPage(DetailPage):
    right = SEE_USERS
    queryset = USERS
    template_name = "access/user.html"

    def context(self) -> dict[str, Any]:
        query = {"user": self.record.username, "roles": self.record.roles}
        return {
            "manages": users.manages(self.user, self.record),
            "may_issue": self.record.is_active and tokens.may_issue(self.user, self.record),
            "has_authenticator": is_mfa_enabled(self.record),
            "change_roles_url": reverse("approvals:ask", args=["change-roles"], query=query),
        }


class AddFirmUser(FormPage):
    right = Right.MANAGE_FIRM_ACCESS
    form_class = forms.FirmUserForm
    title = submit_label = "Add a user"
    done_message = _LINK_SENT

    def perform(self, data: dict[str, Any]) -> User:
        person = {name: data[name] for name in forms.PersonForm.base_fields}
        user = User(member=self.user.member, roles=[data["role"]], **person)
        return users.add_to_firm(user, actor=self.user, now=self.now)


class AddFirstAdministrator(FormPage):
    right = Right.MANAGE_MEMBERS
    form_class = forms.FirstAdministratorForm
    title = "Add a firm's first administrator"
    lead = "That person then manages the firm's other users and its tokens."
    submit_label = "Add the administrator"
    done_message = _LINK_SENT

    def perform(self, data: dict[str, Any]) -> User:
        user = User(roles=[Role.MEMBER_ADMINISTRATOR], **data)
        return users.add_to_firm(user, actor=self.user, now=self.now)


class UserFormPage(FormPage):
    queryset = USERS

    def get_title(self) -> str:
        return f"{self.submit_label}: {self.record}"


class SetFirmRole(UserFormPage):
    right = Right.MANAGE_FIRM_ACCESS
    form_class = forms.FirmRoleForm
    lead = "A user who was deactivated is let in again, with a new link by mail."
    submit_label = "Set the role"

    def perform(self, data: dict[str, Any]) -> User:
        return users.set_firm_role(self.record, Role(data["role"]), actor=self.user, now=self.now)


class Deactivate(UserFormPage):
    right = MANAGE_USERS
    form_class = forms.ReasonForm
    lead = "Their logins end and their tokens are revoked at once."
    submit_label = "Deactivate"

    def perform(self, data: dict[str, Any]) -> User:
        return users.deactivate(self.record, reason=data["reason"], actor=self.user, now=self.now)


class ResetSignIn(UserFormPage):
    right = MANAGE_USERS
    form_class = forms.ReasonForm
    lead = "Their password, authenticator and tokens stop working, and they get a new link by mail."
    submit_label = "Reset the sign-in"
    done_message = _LINK_SENT

    def perform(self, data: dict[str, Any]) -> User:
        return users.reset_sign_in(self.record, reason=data["reason"], actor=self.user, now=self.now)
