from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from django.db import connection, transaction

from backoffice.access.roles import Role
from backoffice.feed import reading
from backoffice.notices.notifying import notify
from tests.api.tickets import TICKET
from tests.following import Follower
from tests.house import at
from tests.members.office import Office
from tests.racing import race
from tests.users import make_user

NOW = at("2026-03-02 09:00")


def changes(events):
    return [f"{event['topic']} {event['change']}" for event in events]


@pytest.mark.django_db(transaction=True)
def test_an_event_that_commits_late_is_not_skipped_and_holds_up_no_other():
    firm = Office().firm("ALPHA")
    follower = Follower(make_user(Role.MEMBER_USER, member=firm), "now")
    assert follower.poll() == []
    written, may_commit = Event(), Event()

    def slowly():
        with transaction.atomic():
            notify(firm.pk, "Slow", "", now=NOW)
            written.set()
            may_commit.wait(30)
        connection.close()

    with ThreadPoolExecutor(1) as pool:
        pool.submit(slowly)
        assert written.wait(30)
        with transaction.atomic():
            notify(firm.pk, "Undone", "", now=NOW)
            transaction.set_rollback(True)
        notify(firm.pk, "Quick", "", now=NOW)
        early = follower.subjects()
        may_commit.set()
    assert (early, follower.subjects(), follower.subjects()) == (["Quick"], ["Slow"], [])

    # Several write and several read at once, and each reader gets every event once and in one order.
    followers = [Follower(make_user(Role.MEMBER_USER, member=firm), follower.cursor) for _ in range(2)]
    writers = [lambda: [notify(firm.pk, "One", "", now=NOW) for _ in range(15)]] * 2
    readers = [lambda each=each: [event for _ in range(8) for event in each.poll()] for each in followers]
    heard = race(*writers, *readers)[2:]
    first, second = (events + each.poll() for events, each in zip(heard, followers, strict=True))
    assert first == second
    assert len({event["record"] for event in first}) == len(first) == 30


def test_each_is_told_of_the_records_that_they_may_read(house):
    source = Follower(make_user(Role.TRADE_SOURCE), "now")
    alpha, charlie = (
        Follower(make_user(Role.MEMBER_USER, member=house[code]), "now") for code in ("ALPHA", "CHARLIE")
    )
    assert [each.poll() for each in (source, alpha, charlie)] == [[], [], []]

    source.client.post("/api/v1/trades/", [TICKET, TICKET | {"trade_id": "A2", "value_date": "2026-06-06"}])
    house.trade("BRAVO", "CHARLIE", 1000, "2026-06-04")

    told = alpha.poll()
    assert changes(told) == ["trade novated", "trade rejected", "notice sent"]
    assert alpha.client.get(told[1]["url"]).json()["trade_id"] == "A2"
    assert source.poll() == told[:2]
    assert changes(charlie.poll()) == ["trade novated"]


def test_a_days_work_is_on_the_feed_whatever_the_size_of_a_page(worked_house, monkeypatch):
    user = make_user(Role.MEMBER_USER, member=worked_house["ALPHA"])
    whole = Follower(user).poll(limit=1000)
    assert {"trade novated", "report published", "payment open", "payment paid"} <= set(changes(whole))
    assert len(whole) == len({(event["topic"], event["record"], event["change"]) for event in whole})

    monkeypatch.setattr(reading, "STRETCH", 40)
    assert Follower(user).poll(limit=7) == whole
    chosen = ["payment", "trade"]
    assert Follower(user).poll(topic=chosen) == [event for event in whole if event["topic"] in chosen]
    assert Follower(user, "now").poll() == []


def test_a_cursor_outlives_the_restore_of_an_older_backup(db):
    firm = Office().firm("ALPHA")
    follower = Follower(make_user(Role.MEMBER_USER, member=firm))
    follower.poll()
    with transaction.atomic():
        notify(firm.pk, "Lost", "", now=NOW)
        assert follower.subjects() == ["Lost"]
        transaction.set_rollback(True)
    notify(firm.pk, "After the restore", "", now=NOW)
    assert follower.subjects() == ["After the restore"]
