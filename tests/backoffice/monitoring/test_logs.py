import json
import logging
from io import StringIO

import pytest
from celery import signals

from backoffice.access.users import password_link
from backoffice.monitoring import request_ids
from backoffice.monitoring.logs import JsonLines
from backoffice.notices.tasks import send_mail
from tests.users import api_client, signed_in

logger = logging.getLogger("clearhouse")


@pytest.fixture
def lines(caplog):
    handler = logging.StreamHandler(stream := StringIO())
    handler.setFormatter(JsonLines(secrets=["", 'pa"ss+word']))
    caplog.set_level(logging.INFO, logger.name)
    logger.addHandler(handler)
    yield lambda: [json.loads(line) for line in stream.getvalue().splitlines()]
    logger.removeHandler(handler)


@pytest.mark.parametrize("client_of", [api_client, signed_in])
def test_a_request_is_logged_with_its_id_and_user_but_not_its_query(operator, lines, client_of):
    answer = client_of(operator).get("/api/v1/alerts/", {"q": "private"})
    (line,) = lines()
    assert (line["message"], line["status"], line["user"]) == ("GET /api/v1/alerts/", 200, "operator")
    assert line["request_id"] == answer["X-Request-ID"]
    assert "private" not in str(line)


@pytest.mark.parametrize(
    ("offered", "kept"), [("from-the-proxy.1", True), ('odd "id" here', False), ("x" * 65, False)]
)
def test_a_proxys_request_id_is_kept_if_it_is_plain(client, db, offered, kept):
    assert (client.get("/", headers={"X-Request-ID": offered})["X-Request-ID"] == offered) == kept


def test_a_task_is_logged_under_the_id_of_the_request_that_sent_it(now, lines):
    headers = {}
    with request_ids.named("request-1"):
        signals.before_task_publish.send(send_mail.name, headers=headers)
    send_mail.apply(headers=headers)
    assert [(line["message"], line["request_id"]) for line in lines()] == [
        (f"{send_mail.name} done", "request-1")
    ]
    assert request_ids.current.get() is None


def test_a_one_time_link_stays_out_of_the_log(client, operator, lines):
    client.get(password_link(operator))
    assert lines()[0]["message"] == "GET /accounts/welcome/[hidden]"


@pytest.mark.parametrize(
    ("text", "secret"),
    [
        ('The key is pa"ss+word.', "ss+word"),
        ("Cannot reach redis://:hun@ter2@redis:6379/0", "ter2"),
        ("Cannot reach postgresql://house:hunter2@postgres/house", "hunter2"),
        ("Token clh_Ab-3_x is unknown", "Ab-3_x"),
        ("Authorization: Bearer hunter2", "hunter2"),
        ("Error handling /accounts/oidc/sso/login/callback/?code=hunter2", "hunter2"),
        ("DETAIL:  Failing row contains (1, ada,\nhunter2).", "hunter2"),
    ],
)
def test_a_secret_is_hidden_in_messages_and_tracebacks(lines, text, secret):
    logger.error("%s", text, exc_info=ValueError(text), extra={"request": text})
    (line,) = lines()
    assert "[hidden]" in line["message"]
    assert "[hidden]" in line["exception"]
    assert secret not in str(line)
