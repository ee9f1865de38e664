"""Files that go to the worker. No message is delivered here, so each test says when a worker looks."""

from contextlib import contextmanager
from unittest.mock import Mock

import pytest
from django.conf import settings
from django.db import connections
from redis import RedisError

from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.celery import app
from backoffice.files import progress
from backoffice.uploads import meter, sending, tasks, working
from backoffice.uploads.models import UploadRun
from clearing.market.models import Delivery
from clearing.novation import packages
from clearing.novation.models import Package
from clearing.trades.models import Trade
from tests.backoffice.uploads.tables import line, table
from tests.users import api_client, make_user

QUOTE = "date,time,name,value\n2026-03-02,08:30,EURUSD,1.1034\n"


class Killed(BaseException):
    pass


class Sender:
    def __init__(self, user, kind, content):
        self.client = api_client(user)
        started = self.client.post(
            f"/api/v1/uploads/?kind={kind}&filename=f", content, content_type="text/csv"
        )
        assert started.status_code == 201, started.json()
        self.pk = started.json()["id"]

    def look(self):
        return self.client.get(f"/api/v1/uploads/{self.pk}/").json()

    def post(self, step, **body):
        return self.client.post(f"/api/v1/uploads/{self.pk}/{step}/", body).json()


@pytest.fixture(autouse=True)
def every_file_is_large(monkeypatch):
    monkeypatch.setattr(sending, "AT_ONCE_BYTES", 0)


def confirmed(user, kind, content):
    sender = Sender(user, kind, content)
    tasks.work()
    assert sender.post("confirm")["status"] == "loading"
    return sender


@contextmanager
def held_by_another(lock):
    other = connections.create_connection("default")
    try:
        other.cursor().execute("SELECT pg_advisory_lock(hashtextextended(%s, 0))", [lock])
        yield
        other.cursor().execute("SELECT pg_advisory_unlock_all()")
    finally:
        other.close()


def test_a_trade_source_previews_chooses_and_confirms(house):
    source = Sender(make_user(Role.TRADE_SOURCE), "trades", table(line("A1", value_date="04/06/2026")))
    assert source.look()["progress"]["step"] == "Waiting for a worker"
    assert source.post("confirm")["error"]["code"] == "refused"
    tasks.work()
    assert source.look()["choice"]["meanings"] == {"dmy": "4 June 2026", "mdy": "6 April 2026"}
    assert source.post("choose", date_order="dmy")["status"] == "reading"
    tasks.work()
    assert source.look()["preview"]["rows"][0][7] == "2026-06-04"
    assert source.post("confirm")["status"] == "loading"
    assert not Trade.objects.exists()
    tasks.work()
    assert (source.look()["status"], Trade.objects.get().status) == ("loaded", "novated")
    assert api_client(house.maker).get(f"/api/v1/uploads/{source.pk}/").status_code == 404


@pytest.mark.parametrize(
    ("role", "query", "status"),
    [(Role.BANK, "kind=trades", 403), (Role.OPERATOR, "kind=poems", 400), (Role.OPERATOR, "kind=bonds", 400)],
)
def test_an_upload_needs_its_kind_its_right_and_its_subject(db, role, query, status):
    answer = api_client(make_user(role)).post(f"/api/v1/uploads/?{query}", "x", content_type="text/csv")
    assert (answer.status_code, UploadRun.objects.count()) == (status, 0)


def test_the_direct_route_names_the_parameter_that_settles_a_doubt(house):
    content = table(line("A1", value_date="04/06/2026"))
    error = api_client(house.maker).post("/api/v1/trades/", content, content_type="text/csv").json()["error"]
    assert (error["code"], error["line"], error["message"].split()[-1]) == ("ambiguous", 2, "date_order")


@pytest.mark.parametrize(
    ("kind", "content", "stored", "after_the_kill"),
    [
        ("market-data", QUOTE, Delivery.objects.filter(source="f"), 0),
        ("trades", table(line("A1")), Trade.objects.all(), 1),
    ],
)
def test_a_worker_that_dies_just_before_it_is_done_loses_and_repeats_nothing(
    house, monkeypatch, kind, content, stored, after_the_kill
):
    sender = confirmed(house.maker, kind, content)
    with monkeypatch.context() as patch, pytest.raises(Killed):  # noqa: PT012
        patch.setattr(working, "move", Mock(side_effect=Killed))
        tasks.work()
    assert (sender.look()["status"], stored.count()) == ("loading", after_the_kill)
    for _ in range(2):
        tasks.work()
        assert (sender.look()["status"], stored.count()) == ("loaded", 1)


def test_a_file_that_keeps_killing_its_worker_is_given_up(house, monkeypatch):
    sender = Sender(house.maker, "market-data", QUOTE)
    monkeypatch.setattr(working, "proofread", Mock(side_effect=Killed))
    for _ in range(3):
        with pytest.raises(Killed):
            tasks.work()
    tasks.work()
    assert "interrupted 3 times" in sender.look()["message"]


def test_a_second_worker_leaves_a_run_alone_and_its_progress_shows(house):
    sender = confirmed(house.maker, "market-data", QUOTE)
    with held_by_another(meter.lock_name(sender.pk)):
        tasks.work()
        with meter.measuring(UploadRun.objects.get()):
            list(progress.counted("Reading", range(5000), 5000))
        assert sender.look()["progress"] == {"step": "Reading", "done": 4000, "total": 5000}
    assert not Delivery.objects.filter(source="f").exists()


def test_a_load_needs_no_cache(house, monkeypatch):
    sender = confirmed(house.maker, "trades", table(line("A1")))
    monkeypatch.setattr(meter, "cache", Mock(**{"set.side_effect": RedisError}))
    tasks.work()
    assert (sender.look()["status"], meter.cache.set.call_count) == ("loaded", 1)


def test_a_sender_who_has_lost_the_right_loads_nothing(house):
    source = make_user(Role.TRADE_SOURCE)
    confirmed(source, "trades", table(line("A1")))
    User.objects.filter(pk=source.pk).update(is_active=False)
    tasks.work()
    assert (UploadRun.objects.get().status, Trade.objects.count()) == ("refused", 0)


def test_the_tick_does_not_wait_for_trades_that_are_being_stored(house):
    package = Package.objects.create(name="P", size=2, arrived=1, due_at=house.now)
    with held_by_another(packages.INTAKE_LOCK):
        packages.reject_incomplete(house.now)
    package.refresh_from_db()
    assert package.gathering


def test_beat_makes_up_for_lost_messages_on_a_queue_for_uploads_alone():
    app.loader.import_default_modules()
    on_queue = [name for name in app.tasks if app.amqp.router.route({}, name)["queue"].name == "uploads"]
    assert on_queue == [settings.CELERY_BEAT_SCHEDULE["uploads"]["task"]] == [tasks.work.name]
