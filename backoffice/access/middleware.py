"""The gate in front of every page."""

from typing import Any

from allauth.mfa.models import Authenticator
from allauth.mfa.utils import is_mfa_enabled
from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.deprecation import MiddlewareMixin
from django_htmx.http import HttpResponseClientRefresh

from backoffice.access.declarations import Anyone, View, meets, need_of


class ClosedByDefault(MiddlewareMixin):
    """Let a request through only if its view declares a right and the user has it."""

    def process_view(self, request: HttpRequest, view: View, *_: Any) -> HttpResponse | None:
        # An endpoint knows its caller only once it has read the token, so it makes the same check itself.
        if getattr(getattr(view, "view_class", None), "checks_right_itself", False):
            return None
        need = need_of(view, request.method)
        if need is Anyone.AT_ALL:
            return None
        if not request.user.is_authenticated:
            # A redirect would put the sign-in page inside a panel. Loading the whole page again leads there.
            if "HX-Request" in request.headers:
                return HttpResponseClientRefresh()
            return redirect_to_login(request.get_full_path())
        if not meets(request.user, need):
            raise PermissionDenied("Your roles do not allow this.")
        return None


class SecondFactor(MiddlewareMixin):
    """Until a signed-in person has an authenticator, they can reach only the pages of their own account."""

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        if not (settings.REQUIRE_TOTP and request.user.is_authenticated):
            return None
        if request.path.startswith("/accounts/") or is_mfa_enabled(request.user, [Authenticator.Type.TOTP]):
            return None
        if request.path.startswith("/api/v1/") or "HX-Request" in request.headers:
            raise PermissionDenied("Set up an authenticator app first.")
        return redirect("mfa_activate_totp")


class IdleLogins(MiddlewareMixin):
    """A session lasts SESSION_COOKIE_AGE from its last save, so save it only when a person did something."""

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        if "Background-Refresh" not in request.headers and "_auth_user_id" in request.session:
            request.session.modified = True
        return response
