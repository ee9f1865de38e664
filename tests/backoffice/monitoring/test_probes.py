import pytest
from django.core.cache import cache
from django.db import OperationalError, connection
from prometheus_client.parser import text_string_to_metric_families
from redis import RedisError

from backoffice.clock import clock
from tests.house import MILLION, at
from tests.users import api_client

TOKEN = "t" * 32


def refuse(*_):
    raise OperationalError("the server closed the connection")


@pytest.fixture
def scrape(client, settings):
    settings.METRICS_TOKEN = TOKEN
    return lambda: client.get("/metrics", headers={"Authorization": f"Bearer {TOKEN}"}).text


def gauges(text):
    families = text_string_to_metric_families(text)
    return {each.name: each.samples[0].value for each in families if each.type == "gauge"}


def test_a_probe_needs_neither_https_nor_the_houses_host_name(client, db, settings):
    settings.SECURE_SSL_REDIRECT = True
    statuses = [
        client.get(path, headers={"Host": "web:8000"}).status_code for path in ("/livez", "/healthz", "/")
    ]
    assert statuses == [200, 200, 400]


def test_without_the_cache_the_server_is_alive_but_not_ready(client, db, monkeypatch):
    def away(key):
        raise RedisError

    monkeypatch.setattr(cache, "get", away)
    assert (client.get("/livez").status_code, client.get("/healthz").status_code) == (200, 503)


def test_without_the_database_the_server_is_alive_and_says_what_is_wrong(client, operator, scrape):
    program = api_client(operator)
    program.raise_request_exception = False
    with connection.execute_wrapper(refuse):
        assert (client.get("/livez").status_code, client.get("/healthz").status_code) == (200, 503)
        assert gauges(scrape())["clearhouse_database_up"] == 0
        answer = program.get("/api/v1/trades/")
    assert (answer.status_code, answer.json()["error"]["code"]) == (503, "unavailable")


@pytest.mark.parametrize(
    ("token", "sent", "status"),
    [("", "Bearer ", 404), (TOKEN, "", 401), (TOKEN, "Bearer é", 401), (TOKEN, f"Bearer {TOKEN}", 200)],
)
def test_metrics_are_closed_without_their_token(client, db, settings, token, sent, status):
    settings.METRICS_TOKEN = token
    assert client.get("/metrics", headers={"Authorization": sent}).status_code == status


def test_metrics_show_an_overdue_job_without_a_tick_and_name_no_member(house, scrape):
    house.trade("ALPHA", "BRAVO", MILLION, "2026-03-04")
    assert api_client(house.maker).get("/api/v1/members/ALPHA/").status_code == 200
    api_client(house.maker).generic("ALPHA", "/ALPHA/")
    assert gauges(scrape())["clearhouse_jobs_overdue"] == 0

    clock.move(at("2026-03-02 10:33"))
    text = scrape()
    assert gauges(text)["clearhouse_jobs_overdue"] >= 1
    assert 'clearhouse_request_seconds_count{method="GET",route="api:members:' in text
    assert "ALPHA" not in text
