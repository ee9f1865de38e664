"""Settings for signing in. docs/access.md explains them."""

import os
from typing import Any

AUTH_USER_MODEL = "access.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "/"
SESSION_COOKIE_AGE = 60 * int(os.environ.get("CLEARHOUSE_IDLE_MINUTES", "30"))
ACCOUNT_ADAPTER = "backoffice.access.adapters.AccountAdapter"
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_LOGOUT_REDIRECT_URL = LOGIN_URL
ACCOUNT_SESSION_REMEMBER = True
ACCOUNT_REAUTHENTICATION_METHODS = ["password", "mfa"]
ACCOUNT_RATE_LIMITS = {"login": "30/m/ip", "login_failed": "10/m/ip,5/5m/key"}
ALLAUTH_TRUSTED_PROXY_COUNT = int(os.environ.get("CLEARHOUSE_PROXIES", "0"))

PASSWORD_RESET_TIMEOUT = 72 * 60 * 60
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]

REQUIRE_TOTP = True
MFA_SUPPORTED_TYPES = ["totp", "recovery_codes"]
MFA_TOTP_ISSUER = os.environ.get("CLEARHOUSE_NAME", "Clearhouse")
MFA_TOTP_TOLERANCE = 1
# Administrators enter addresses, and a user proves theirs by following the mailed link.
MFA_ALLOW_UNVERIFIED_EMAIL = True

SOCIALACCOUNT_ADAPTER = "backoffice.access.adapters.ProviderAdapter"
SOCIALACCOUNT_PROVIDERS: dict[str, Any] = {}
if _issuer := os.environ.get("CLEARHOUSE_OIDC_ISSUER"):
    _provider = {
        "provider_id": "sso",
        "name": os.environ.get("CLEARHOUSE_OIDC_NAME", "single sign-on"),
        "client_id": os.environ.get("CLEARHOUSE_OIDC_CLIENT_ID", ""),
        "secret": os.environ.get("CLEARHOUSE_OIDC_SECRET", ""),
        "settings": {"server_url": _issuer.rstrip("/"), "oauth_pkce_enabled": True},
    }
    SOCIALACCOUNT_PROVIDERS["openid_connect"] = {"APPS": [_provider]}
