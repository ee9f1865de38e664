from datetime import time, timedelta
from io import StringIO

import pytest
from django.core.management import call_command
from django.utils import timezone

from backoffice.clock import clock
from backoffice.db.locks import sole_runner
from backoffice.monitoring import pulses, watchdog
from backoffice.monitoring.tasks import answer_beat
from backoffice.notices.models import Alert
from backoffice.timetable.registry import Job, register
from backoffice.timetable.running import TICK_LOCK
from backoffice.timetable.tasks import tick
from tests.house import at


@pytest.fixture(autouse=True)
def house_at_work(bare_timetable, operator, settings):
    settings.ON_CALL = ["pager@example.com"]
    register(Job("call", "Margin call", time(13), lambda day, now: "Did it."))
    tick()
    answer_beat()


def alerts_at(when):
    clock.move(at(when))
    call_command("watch", "--once")
    return sorted(Alert.objects.filter(cleared_at=None).values_list("title", flat=True))


def fall_silent(*sources, minutes):
    for source in sources:
        pulses.record(source, timezone.now() - timedelta(minutes=minutes))


def test_an_overdue_job_is_mailed_once_without_a_tick_and_clears_when_it_has_run(mailoutbox):
    assert alerts_at("2026-03-02 13:02") == []
    for when in ("13:03", "13:04"):
        assert alerts_at(f"2026-03-02 {when}") == ["Margin call, 2026-03-02 is overdue"]
    assert [mail.to for mail in mailoutbox] == [["pager@example.com"], ["operator@example.com"]]

    call_command("tick", stdout=(said := StringIO()))
    assert said.getvalue() == "No job has failed or is overdue.\n"
    assert alerts_at("2026-03-02 13:05") == []


def test_a_job_is_overdue_even_if_no_tick_has_planned_its_day():
    clock.move(at("2026-03-02 13:00"))
    tick()
    assert alerts_at("2026-03-03 13:03") == ["Margin call, 2026-03-03 is overdue"]


def test_a_dead_beat_is_noticed_before_any_job_is_due():
    fall_silent("timetable", "work", minutes=11)
    assert alerts_at("2026-03-02 10:00") == ["The timetable has stopped"]
    tick()
    assert alerts_at("2026-03-02 10:01") == ["The work queue has stopped"]
    answer_beat()
    assert alerts_at("2026-03-02 10:02") == []


def test_a_long_job_is_not_taken_for_a_dead_beat(now):
    fall_silent("timetable", minutes=5)
    with sole_runner(TICK_LOCK):
        watchdog.look(now)
    assert not Alert.objects.exists()


def test_a_house_that_has_just_been_started_gets_time_to_show_life(now):
    fall_silent("timetable", "work", minutes=600)
    watchdog.look(now, watched_seconds=20)
    assert not Alert.objects.exists()
