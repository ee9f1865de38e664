"""Who is calling, and whether they may."""

from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import BasePermission
from rest_framework.request import Request

from backoffice.access import tokens
from backoffice.access.declarations import meets, need_of
from backoffice.access.models import User


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, None] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        if user := tokens.bearer_of(secret.strip()):
            return user, None
        raise AuthenticationFailed("The token is unknown, expired or revoked.")

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class HasRight(BasePermission):
    message = "Your roles, or your token's rights, do not allow this."

    def has_permission(self, request: Request, view: object) -> bool:
        return meets(request.user, need_of(view, request.method))
