from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import ASCIIUsernameValidator
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q
from django.db.models.functions import Lower
from django.urls import reverse
from django.utils import timezone

from backoffice.access.roles import MACHINE_ROLES, MEMBER_ROLES, RIGHTS, Right, Rights, Role, role_names
from backoffice.db.guards import only_these_change

# A password that is no secret is hashed with this salt, by which a real house knows and refuses it.
PUBLISHED_SALT = "ThisPasswordIsPublished"

_MEMBER_ROLES = [role.value for role in MEMBER_ROLES]


class User(AbstractBaseUser):
    """A person or a machine client. Guarantee: a member's user has member roles only, and no one else has."""

    username = models.CharField(max_length=60, unique=True, validators=[ASCIIUsernameValidator()])
    name = models.CharField(max_length=120)
    email = models.EmailField(blank=True)
    roles = ArrayField(models.CharField(max_length=30, choices=Role), default=list)
    member = models.ForeignKey("members.Member", models.PROTECT, null=True, blank=True, related_name="users")
    is_active = models.BooleanField(default=True)

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    # Set for the length of a request that came with a token.
    token_rights: frozenset[str] | None = None

    member_paths = ("member",)

    class Meta:
        ordering = ["username"]
        constraints = [
            models.UniqueConstraint(
                Lower("username"),
                name="username_unique_in_any_case",
                violation_error_message="This username is taken.",
            ),
            models.UniqueConstraint(
                Lower("email"),
                condition=~Q(email=""),
                name="one_user_per_address",
                violation_error_message="Another user has this mail address.",
            ),
            models.CheckConstraint(
                name="member_roles_go_with_a_member",
                condition=Q(member__isnull=False, roles__contained_by=_MEMBER_ROLES)
                | Q(member__isnull=True) & ~Q(roles__overlap=_MEMBER_ROLES),
            ),
        ]

    def __str__(self) -> str:
        return self.name or self.username

    def get_absolute_url(self) -> str:
        return reverse("access:detail", args=[self.pk])

    @property
    def is_machine(self) -> bool:
        return any(role in MACHINE_ROLES for role in self.roles)

    @property
    def role_names(self) -> str:
        return role_names(self.roles)

    @property
    def state(self) -> str:
        if not self.is_active:
            return "deactivated"
        return "active" if self.is_machine or self.last_login or self.has_usable_password() else "invited"

    @property
    def rights(self) -> set[Right]:
        rights = {right for role in self.roles for right in RIGHTS[role]} if self.is_active else set()
        return rights if self.token_rights is None else rights & self.token_rights

    def may(self, right: Rights) -> bool:
        return not self.rights.isdisjoint(right if isinstance(right, tuple) else (right,))


class Token(models.Model):
    """A key to the API. Guarantee: only its hash is stored, and it never carries more than its owner has."""

    owner = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=60)
    digest = models.CharField(max_length=64, unique=True)
    rights = ArrayField(models.CharField(max_length=30))
    issued_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField()
    revoked_at = models.DateTimeField(null=True)

    member_paths = ("owner__member",)

    class Meta:
        ordering = ["-id"]
        triggers = only_these_change("revoked_at")

    def __str__(self) -> str:
        return self.name

    @property
    def state(self) -> str:
        if self.revoked_at:
            return "revoked"
        return "active" if self.expires_at > timezone.now() else "expired"
