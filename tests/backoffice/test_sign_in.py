import json
import re
from datetime import timedelta
from urllib.parse import parse_qs, urlsplit

import pytest
import requests
from allauth.mfa.models import Authenticator
from allauth.mfa.totp.internal import auth as totp
from django.test import Client
from django.utils import timezone

from backoffice.access.models import User
from backoffice.access.roles import Role
from tests.users import PASSWORD, api_client, make_user, signed_in

PANEL = {"HX-Request": "true", "Background-Refresh": "true"}
ISSUER = "https://provider.invalid"


def sign_in(client, user, password=PASSWORD):
    return client.post("/accounts/login/", {"login": user.username, "password": password})


def is_in(client):
    return client.get("/").status_code == 200


def code_for(secret):
    return totp.format_hotp_value(totp.hotp_value(secret, list(totp.yield_hotp_counters_from_time())[1]))


@pytest.fixture
def wait(monkeypatch):
    def wait(minutes):
        later = timezone.now() + timedelta(minutes=minutes)
        monkeypatch.setattr(timezone, "now", lambda: later)

    return wait


def test_there_is_no_sign_up(client, db):
    assert client.get("/accounts/signup/").status_code == 404


def test_a_machine_client_cannot_sign_in(client, now):
    assert sign_in(client, make_user(Role.TRADE_SOURCE)).status_code == 403
    assert "_auth_user_id" not in client.session


def test_five_wrong_passwords_bar_even_the_right_one(client, operator):
    for _ in range(5):
        sign_in(client, operator, "wrong")
    assert "Too many failed login attempts" in sign_in(client, operator).text
    assert not is_in(client)


def test_polling_does_not_keep_a_login_alive(operator, wait):
    client = signed_in(operator)
    wait(29)
    assert "HX-Refresh" not in client.get("/attention/", headers=PANEL)
    wait(2)
    expired = client.get("/attention/", headers=PANEL)
    assert (expired["HX-Refresh"], expired.content) == ("true", b"")
    assert not is_in(client)


def test_working_keeps_a_login_alive(operator, wait):
    client = signed_in(operator)
    for _ in range(3):
        wait(29)
        assert is_in(client)


def test_a_stale_csrf_token_gets_a_message_and_never_a_page_inside_a_panel(operator):
    response = signed_in(operator, enforce_csrf_checks=True).post("/alerts/1/dismiss/", headers=PANEL)
    assert response.status_code == 403
    assert response.text.startswith("The form has expired.")


def test_without_an_authenticator_a_person_can_only_set_one_up(client, operator, settings):
    settings.REQUIRE_TOTP = True
    sign_in(client, operator)
    assert client.get("/alerts/").url == "/accounts/2fa/totp/activate/"
    assert client.get("/api/v1/alerts/").status_code == 403

    confirm = client.get("/accounts/2fa/totp/activate/").url
    secret = client.post(confirm, {"password": PASSWORD}, follow=True).context["form"].secret
    done = client.post("/accounts/2fa/totp/activate/", {"code": code_for(secret)}, follow=True)
    assert "Recovery Codes" in done.text
    assert is_in(client)


def test_with_an_authenticator_a_password_is_not_enough(client, operator, settings):
    settings.REQUIRE_TOTP = True
    secret = totp.generate_totp_secret()
    totp.TOTP.activate(operator, secret)
    assert sign_in(client, operator).url == "/accounts/2fa/authenticate/"
    client.post("/accounts/2fa/authenticate/", {"code": "wrong"})
    assert not is_in(client)
    client.post("/accounts/2fa/authenticate/", {"code": code_for(secret)})
    assert is_in(client)


def test_a_token_needs_no_authenticator(operator, settings):
    settings.REQUIRE_TOTP = True
    assert not Authenticator.objects.exists()
    assert api_client(operator).get("/api/v1/alerts/").status_code == 200


@pytest.fixture
def through_provider(settings, monkeypatch, now):
    """Signs in through a provider that answers from memory, and vouches for the given claims."""
    app = {
        "provider_id": "sso",
        "name": "Firm login",
        "client_id": "house",
        "settings": {"server_url": ISSUER},
    }
    settings.SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [app]}}

    def through_provider(**claims):
        answers = {
            "/.well-known/openid-configuration": {
                f"{name}_endpoint": f"{ISSUER}/{name}" for name in ("authorization", "token", "userinfo")
            },
            "/token": {"access_token": "granted"},
            "/userinfo": {"sub": "4711", **claims},
        }

        def answer(session, request, **options):
            response = requests.Response()
            response.status_code, response.headers["content-type"] = 200, "application/json"
            response._content = json.dumps(answers[urlsplit(request.url).path]).encode()
            return response

        monkeypatch.setattr(requests.Session, "send", answer)
        client = Client()
        start = re.search(r'action="(/accounts/oidc/[^"]+)"', client.get("/accounts/login/").text)[1]
        state = parse_qs(urlsplit(client.post(start).url).query)["state"][0]
        client.get("/accounts/oidc/sso/login/callback/", {"code": "abc", "state": state})
        return client

    return through_provider


def test_the_provider_signs_in_an_existing_user(through_provider, operator):
    for _ in range(2):
        assert is_in(through_provider(email=operator.email.upper(), email_verified=True))


@pytest.mark.parametrize(
    ("address", "verified"), [("new@example.com", True), ("operator@example.com", False)]
)
def test_the_provider_admits_no_stranger_and_no_unverified_address(
    through_provider, operator, address, verified
):
    assert not is_in(through_provider(email=address, email_verified=verified))
    assert User.objects.count() == 1


def test_a_user_without_a_password_can_set_up_an_authenticator(through_provider, operator, settings):
    settings.REQUIRE_TOTP = True
    operator.set_unusable_password()
    operator.save()
    client = through_provider(email=operator.email, email_verified=True)
    secret = client.get("/", follow=True).context["form"].secret
    client.post("/accounts/2fa/totp/activate/", {"code": code_for(secret)}, follow=True)
    assert is_in(client)
