"""Granting a staff or machine role, which takes four eyes."""

from datetime import datetime

from backoffice.access import users
from backoffice.access.forms import HouseRolesForm, HouseUserForm
from backoffice.access.models import User
from backoffice.access.roles import MACHINE_ROLES, Right, role_names
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.db.locks import lock_until_commit
from rulebook.errors import Refused


@register
class AddUser(Action):
    name = "add-user"
    title = "Add a staff user or machine client"
    right = Right.MANAGE_MEMBERS
    form = HouseUserForm

    def preview(self, now: datetime) -> Preview:
        user = User(**self.arguments)
        users.check_new(user)
        facts = {"Username": user.username, "Name": user.name, "Mail": user.email, "Roles": user.role_names}
        return Preview(
            summary=f"Add {user.name} as {user.role_names.lower()}",
            changes=tuple(Change(label, "", value) for label, value in facts.items()),
        )

    def apply(self, approval: Approval) -> User:
        return users.create(User(**self.arguments))


@register
class ChangeRoles(Action):
    name = "change-roles"
    title = "Change the roles of a staff user or machine client"
    right = Right.MANAGE_MEMBERS
    form = HouseRolesForm

    def concerns(self, user: User) -> bool:
        return bool(user == self.arguments["user"])

    def preview(self, now: datetime) -> Preview:
        lock_until_commit("users")
        user, roles = User.objects.get(pk=self.arguments["user"].pk), self.arguments["roles"]
        if user.is_machine != (roles[0] in MACHINE_ROLES):
            raise Refused("A person cannot become a machine client, nor the reverse. Add a new user.")
        if user.is_active and sorted(user.roles) == roles:
            raise Refused(f"{user} already has exactly these roles.")
        if user.is_active:
            users.check_dispensable(user, keeping=roles)
        return Preview(
            summary=f"Make {user} ({user.username}) {role_names(roles).lower()}",
            changes=(Change("Roles", user.role_names, role_names(roles)),),
            notes=() if user.is_active else ("This lets a deactivated user in again.",),
        )

    def apply(self, approval: Approval) -> User:
        user = User.objects.get(pk=self.arguments["user"].pk)
        users.set_roles(user, self.arguments["roles"])
        return user
