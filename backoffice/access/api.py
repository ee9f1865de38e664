"""A firm's users and tokens through the API."""

from typing import Any

from django.contrib.auth.validators import ASCIIUsernameValidator
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access import tokens, users
from backoffice.access.filters import TokenFilters, UserFilters
from backoffice.access.models import Token, User
from backoffice.access.roles import MEMBER_ROLES, RIGHTS, Right, Role
from backoffice.access.views import MANAGE_USERS, SEE_USERS, USERS
from backoffice.api.endpoints import DetailEndpoint, Endpoint, ListEndpoint
from backoffice.api.services import ServiceEndpoint
from backoffice.files.text import clean

TOKENS = Token.objects.select_related("owner")


class UserSerializer(serializers.ModelSerializer[User]):
    member = serializers.CharField(allow_null=True)
    state = serializers.ChoiceField(["invited", "active", "deactivated"])

    class Meta:
        model = User
        fields = ["id", "username", "name", "email", "member", "roles", "state", "last_login"]


class FirmRoleSerializer(serializers.Serializer[Any]):
    role = serializers.ChoiceField([role.value for role in MEMBER_ROLES])


class FirmUserSerializer(FirmRoleSerializer):
    username = serializers.CharField(max_length=60, validators=[ASCIIUsernameValidator()])
    name = serializers.CharField(max_length=120)
    email = serializers.EmailField(max_length=254)

    def validate_name(self, name: str) -> str:
        return clean(name)


class AccessReasonSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(max_length=2000)


class TokenSerializer(serializers.ModelSerializer[Token]):
    owner = serializers.CharField(source="owner.username")
    state = serializers.ChoiceField(["active", "expired", "revoked"])

    class Meta:
        model = Token
        exclude = ["digest"]


class NewTokenSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=60)
    rights = serializers.MultipleChoiceField(choices=sorted(map(str, RIGHTS[Role.MEMBER_ADMINISTRATOR])))
    days = serializers.IntegerField(min_value=1, max_value=tokens.LONGEST_LIFE_DAYS)


class IssuedTokenSerializer(serializers.Serializer[Any]):
    token = TokenSerializer()
    secret = serializers.CharField(allow_null=True, help_text="It is not kept, so a replay has null here.")


class Users(ListEndpoint):
    """Who may sign in or call the API."""

    right = SEE_USERS
    write_right = Right.MANAGE_FIRM_ACCESS
    queryset = USERS
    serializer_class = UserSerializer
    filterset_class = UserFilters

    @extend_schema(request=FirmUserSerializer, responses={201: UserSerializer})
    def post(self, request: Request) -> Response:
        """Add a user to your firm, who is mailed a link for choosing a password."""
        person = self.read(FirmUserSerializer)
        user = User(member=self.user.member, roles=[person.pop("role")], **person)
        return self.answer(users.add_to_firm(user, actor=self.user, now=self.now), 201)


class OneUser(DetailEndpoint):
    """One user."""

    right = SEE_USERS
    queryset = USERS
    serializer_class = UserSerializer


class _Step(ServiceEndpoint):
    queryset = USERS
    serializer_class = UserSerializer


class SetFirmRole(_Step):
    """Give a user of your firm a role. One who was deactivated is let in again."""

    right = Right.MANAGE_FIRM_ACCESS
    service, given = users.set_firm_role, FirmRoleSerializer


class Deactivate(_Step):
    """End a user's logins and revoke their tokens."""

    right = MANAGE_USERS
    service, given = users.deactivate, AccessReasonSerializer


class ResetSignIn(_Step):
    """Void a user's password, authenticator and tokens, and mail them a new link."""

    right = MANAGE_USERS
    service, given = users.reset_sign_in, AccessReasonSerializer


class IssueToken(Endpoint):
    """Issue a token to a user of your firm, with no right that your own token lacks."""

    right = Right.MANAGE_FIRM_ACCESS
    queryset = USERS
    serializer_class = IssuedTokenSerializer
    told_once = ("secret",)

    @extend_schema(request=NewTokenSerializer, responses={201: IssuedTokenSerializer})
    def post(self, request: Request, pk: int) -> Response:
        owner, asked = self.get_object(), self.read(NewTokenSerializer)
        token, secret = tokens.issue(owner, **asked, actor=self.user, now=self.now)
        return self.answer({"token": token, "secret": secret}, 201)


class Tokens(ListEndpoint):
    """Tokens, without their secrets."""

    right = SEE_USERS
    queryset = TOKENS
    serializer_class = TokenSerializer
    filterset_class = TokenFilters


class RevokeToken(Endpoint):
    """Revoke a token. Whatever uses it is refused from that moment."""

    right = MANAGE_USERS
    queryset = TOKENS
    serializer_class = TokenSerializer

    @extend_schema(request=None)
    def post(self, request: Request, pk: int) -> Response:
        tokens.revoke(self.get_object(), actor=self.user, now=self.now)
        return self.answer(self.get_object())


urlpatterns = [
    path("users/", Users.as_view(), name="list"),
    path("users/<int:pk>/", OneUser.as_view(), name="detail"),
    path("users/<int:pk>/role/", SetFirmRole.as_view(), name="role"),
    path("users/<int:pk>/deactivate/", Deactivate.as_view(), name="deactivate"),
    path("users/<int:pk>/reset/", ResetSignIn.as_view(), name="reset"),
    path("users/<int:pk>/tokens/", IssueToken.as_view(), name="issue-token"),
    path("tokens/", Tokens.as_view(), name="tokens"),
    path("tokens/<int:pk>/revoke/", RevokeToken.as_view(), name="revoke-token"),
]
