from unittest.mock import Mock

import pytest
from django.test import Client
from rest_framework.test import APIClient

from backoffice.access import pacing
from backoffice.access.pacing import Allowances, Lane, TooFast
from backoffice.access.roles import Role
from backoffice.settings import base
from tests.users import api_client, make_user, signed_in

REFRESH = {"HX-Request": "true", "Background-Refresh": "true"}


@pytest.fixture
def clock(settings, monkeypatch):
    """Two requests a minute, and a cache at which nothing can be counted."""
    settings.REQUESTS_A_MINUTE = dict.fromkeys(Lane, 2)
    settings.CACHES = {"default": {"BACKEND": "django.core.cache.backends.dummy.DummyCache"}}
    clock = Mock(return_value=0)
    monkeypatch.setattr(pacing, "allowances", Allowances(clock))
    return clock


def statuses(client, address, count=3, **options):
    return [client.get(address, **options).status_code for _ in range(count)]


def test_a_program_that_is_too_fast_is_told_when_to_come_back(db, clock):
    program, other = api_client(make_user(Role.OPERATOR)), api_client(make_user(Role.RISK))
    assert statuses(program, "/api/v1/reports/") == [200, 200, 429]
    clock.return_value = 10.5
    refusal = program.get("/api/v1/reports/")
    assert refusal["Retry-After"] == "20"
    assert refusal.json()["error"] == {
        "code": "too-many-requests",
        "message": "That is more than 2 requests a minute, which is the limit. Nothing was changed. "
        "Try again in 20 seconds.",
        "line": None,
        "field": None,
    }
    assert statuses(other, "/api/v1/reports/", 1) == [200]
    clock.return_value = 31
    assert statuses(program, "/api/v1/reports/", 2) == [200, 429]


def test_neither_refreshes_nor_a_program_use_up_a_persons_pages(db, clock):
    user = make_user(Role.OPERATOR)
    browser = signed_in(user)
    assert statuses(browser, "/uploads/", headers=REFRESH) == [200, 200, 429]
    assert statuses(api_client(user), "/api/v1/reports/") == [200, 200, 429]
    assert statuses(browser, "/uploads/", 2) == [200, 200]
    refusal = browser.get("/uploads/")
    assert (refusal.status_code, refusal["Retry-After"]) == (429, "30")
    assert "Try again in 30 seconds" in refusal.text


def test_wrong_tokens_count_for_their_address_and_hinder_no_user_or_probe(db, clock):
    mistaken = APIClient(headers={"Authorization": "Bearer revoked"})
    assert statuses(mistaken, "/api/v1/reports/") == [401, 401, 429]
    assert statuses(Client(), "/accounts/login/", 1) == [429]
    assert statuses(Client(REMOTE_ADDR="127.0.0.2"), "/accounts/login/", 1) == [200]
    assert statuses(api_client(make_user(Role.RISK)), "/api/v1/reports/", 1) == [200]
    assert statuses(Client(), "/livez", 1) == [200]


def test_too_many_sign_ins_are_refused_in_the_same_way(db, settings):
    settings.ACCOUNT_RATE_LIMITS = {"login": "1/m/ip"}
    client = Client(REMOTE_ADDR="127.0.0.3")
    *_, refusal = (client.post("/accounts/login/") for _ in range(2))
    assert (refusal.status_code, refusal["Retry-After"]) == (429, "60")


@pytest.mark.parametrize(
    ("lane", "at_once", "every_seconds"),
    [(Lane.REFRESHES, 10 * 20, 10), (Lane.API, 150, 1), (Lane.PAGES, 10, 1)],
    ids=["ten tabs of twenty panels", "150 trades a second", "typing in the search box"],
)
def test_real_use_goes_on_for_five_minutes_and_a_runaway_does_not(settings, lane, at_once, every_seconds):
    settings.REQUESTS_A_MINUTE = base.REQUESTS_A_MINUTE
    allowances = Allowances(lambda: second)
    for second in range(0, 300, every_seconds):  # noqa: B007
        for _ in range(at_once):
            allowances.spend(lane, 1)
    with pytest.raises(TooFast):
        list(map(allowances.spend, [lane] * 12_001, [1] * 12_001))
