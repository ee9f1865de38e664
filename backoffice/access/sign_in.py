"""The routes for signing in. There is no sign-up, and nobody changes their own address."""

from allauth.account import views as account
from allauth.mfa import urls as second_factor
from allauth.mfa.base.views import authenticate
from allauth.socialaccount import views as provider
from allauth.socialaccount.providers.openid_connect import views as openid
from django.contrib.auth.views import PasswordResetConfirmView
from django.contrib.messages.views import SuccessMessageMixin
from django.urls import include, path, reverse_lazy

from backoffice.access.declarations import Anyone, all_need


class ChoosePassword(SuccessMessageMixin, PasswordResetConfirmView):  # type: ignore[type-arg]
    """Where a mailed link leads. The link is signed over the old password, so it works once."""

    template_name = "account/choose_password.html"
    success_url = reverse_lazy("account_login")
    success_message = "Your password is set. Sign in with it."


_BEFORE_SIGN_IN = [
    path("login/", account.login, name="account_login"),
    path("logout/", account.logout, name="account_logout"),
    path("inactive/", account.account_inactive, name="account_inactive"),
    path("welcome/<uidb64>/<token>/", ChoosePassword.as_view(), name="choose-password"),
    path("2fa/authenticate/", authenticate),
    path("oidc/<slug:provider_id>/login/", openid.login, name="openid_connect_login"),
    path("oidc/<slug:provider_id>/login/callback/", openid.callback, name="openid_connect_callback"),
    path("oidc/cancelled/", provider.login_cancelled, name="socialaccount_login_cancelled"),
]

_OWN_ACCOUNT = [
    path("reauthenticate/", account.reauthenticate, name="account_reauthenticate"),
    path("password/change/", account.password_change, name="account_change_password"),
    path("password/set/", account.password_set, name="account_set_password"),
    path("2fa/", include(second_factor)),
]

urlpatterns = [*all_need(Anyone.AT_ALL, _BEFORE_SIGN_IN), *all_need(Anyone.SIGNED_IN, _OWN_ACCOUNT)]
