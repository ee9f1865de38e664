"""The house's answers to django-allauth's questions."""

from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.mfa.utils import is_mfa_enabled
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest

from backoffice.access.models import User


class AccountAdapter(DefaultAccountAdapter):
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def pre_login(self, request: HttpRequest, user: User, **options: Any) -> Any:
        if user.is_machine:
            raise PermissionDenied("A machine client uses the API with a token, and cannot sign in.")
        return super().pre_login(request, user, **options)

    def is_reauthentication_required(self, **options: Any) -> bool:
        """One who came through the provider has nothing to confirm with until they have an authenticator."""
        user = self.request.user
        can_confirm = user.has_usable_password() or is_mfa_enabled(user)
        return bool(can_confirm and super().is_reauthentication_required(**options))


class ProviderAdapter(DefaultSocialAccountAdapter):
    def is_open_for_signup(self, request: HttpRequest, sociallogin: Any) -> bool:
        return False

    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> None:
        """Admit only the existing user whose address the provider has verified."""
        verified = next((each.email for each in sociallogin.email_addresses if each.verified), None)
        user = User.objects.filter(email__iexact=verified, is_active=True).first() if verified else None
        if user is None or (sociallogin.is_existing and sociallogin.user != user):
            raise PermissionDenied("The house has no user with your verified address. Ask an administrator.")
        if not sociallogin.is_existing:
            sociallogin.connect(request, user)
