from datetime import UTC, date, datetime, time
from time import sleep

import pytest
from django.core.exceptions import ImproperlyConfigured, PermissionDenied
from django.db import OperationalError, connection, transaction

from backoffice.clock import clock
from backoffice.notices.alerts import raise_alert
from backoffice.notices.models import Alert
from backoffice.timetable.models import JobRun
from backoffice.timetable.registry import Chore, Job, register
from backoffice.timetable.running import run_again, tick
from backoffice.timetable.schedule import next_run
from rulebook.errors import MissingMarketData, Refused
from tests.house import at
from tests.racing import race
from tests.users import api_client, signed_in


class Work:
    def __init__(self):
        self.done, self.broken = [], set()

    def of(self, name):
        def run(day, now):
            raise_alert(f"trace:{name}:{day}", "A write of the job's own", now=now)
            if name in self.broken:
                raise MissingMarketData("There is no rate for EUR/USD.")
            self.done.append((name, day.isoformat()))
            return "Did it."

        return run


@pytest.fixture
def work(db, bare_timetable):
    work = Work()
    register(
        Job("call", "Call", "first_call", work.of("call"), ("report",), ("call",), cut_off=True),
        Job("report", "Report", "first_preliminary", work.of("report")),
        Job("other", "Other", time(14), work.of("other")),
    )
    return work


def tick_at(moment):
    clock.move(at(moment) if isinstance(moment, str) else moment)
    tick()


@pytest.mark.parametrize(("day", "utc_hour"), [(date(2026, 10, 26), 11), (date(2026, 3, 30), 10)])
def test_noon_is_frankfurts_noon_after_a_clock_change(work, day, utc_hour):
    tick_at(datetime.combine(day, time(utc_hour - 1, 59, 59), UTC))
    assert work.done == []
    tick_at(datetime.combine(day, time(utc_hour), UTC))
    tick_at(datetime.combine(day, time(utc_hour, 59), UTC))
    assert work.done == [("report", day.isoformat())]
    assert not JobRun.objects.get(job="report").late


def test_missed_jobs_run_once_in_order_and_are_marked_late(work):
    for moment in ("11:50", "13:10", "13:11"):
        tick_at(f"2026-03-02 {moment}")
    assert [name for name, _ in work.done] == ["report", "call"]
    assert [run.job for run in JobRun.objects.all() if run.late] == ["report", "call"]


def test_missed_days_replay_in_order_without_the_weekend(work):
    tick_at("2026-03-06 13:30")
    tick_at("2026-03-10 12:00")
    assert work.done[2:] == [
        ("other", "2026-03-06"),
        *((name, "2026-03-09") for name in ("report", "call", "other")),
        ("report", "2026-03-10"),
    ]


@pytest.mark.django_db(transaction=True)
def test_a_tick_delivered_to_two_workers_has_one_effect(work):
    register(Chore("Dawdling", lambda now: sleep(0.1)))
    clock.move(at("2026-03-02 12:00"))
    race(tick, tick, lambda: tick(wait=True))
    assert work.done == [("report", "2026-03-02")]


def test_a_failed_job_leaves_nothing_and_holds_back_only_what_waits_for_it(work, operator):
    work.broken = {"report"}
    tick_at("2026-03-02 14:00")

    assert work.done == [("other", "2026-03-02")]
    assert not Alert.objects.filter(key__startswith="trace:report").exists()
    assert Alert.objects.get(key__startswith="job:").detail == "There is no rate for EUR/USD."
    page = signed_in(operator).get("/timetable/").text
    assert "Held back" in page
    assert ">Report, 2026-03-02</a>" in page
    assert signed_in(operator).get("/attention/").text.count("There is no rate") == 1


@pytest.mark.parametrize("way", ["page", "api"])
def test_a_job_that_is_run_again_releases_those_behind_it(work, operator, way):
    work.broken = {"report"}
    tick_at("2026-03-02 13:00")
    work.broken = set()
    failed = JobRun.objects.get(status="failed")
    if way == "page":
        signed_in(operator).post(f"/timetable/{failed.pk}/run-again/")
    else:
        api_client(operator).post(f"/api/v1/jobs/{failed.pk}/run-again/")
    tick()

    assert [name for name, _ in work.done] == ["report", "call"]
    assert not Alert.objects.filter(key__startswith="job:", cleared_at=None).exists()


def test_only_an_operator_runs_a_job_again_and_only_a_failed_one(work, operator, approver, now):
    tick_at("2026-03-02 12:00")
    done = JobRun.objects.get(job="report")
    with pytest.raises(PermissionDenied):
        run_again(done, actor=approver, now=now)
    with pytest.raises(Refused, match="has failed"):
        run_again(done, actor=operator, now=now)


def test_a_chore_is_passed_over_until_it_has_a_concern(work, now):
    done = []
    register(Chore("Tidying", done.append, (Alert.objects.filter(key="a"), Alert.objects.filter(key="b"))))
    tick_at("2026-03-02 12:00")
    raise_alert("b", "Untidy", now=now)
    tick_at("2026-03-02 12:01")
    assert done == [at("2026-03-02 12:01")]


def test_a_failing_chore_alerts_and_stops_no_job(work):
    def fail(now):
        raise OSError("The disk\0 is full")

    register(Chore("Spooling", fail))
    tick_at("2026-03-02 12:00")
    assert Alert.objects.get(key="chore:Spooling").detail == "OSError: The disk is full"
    assert work.done == [("report", "2026-03-02")]


@pytest.mark.django_db(transaction=True)
def test_a_tick_that_has_lost_its_connection_and_with_it_its_lock_runs_no_job(work):
    @transaction.atomic
    def lose_connection(now):
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_terminate_backend(pg_backend_pid())")

    register(Chore("Reading the banks' files", lose_connection))
    with pytest.raises(OperationalError):
        tick_at("2026-03-02 12:00")
    assert (work.done, Alert.objects.count()) == ([], 0)


def test_today_says_so_when_no_tick_comes(work, operator):
    clock.move(at("2026-03-02 12:01"))
    assert "Nothing needs attention" in signed_in(operator).get("/attention/").text
    clock.move(at("2026-03-02 12:03"))
    assert "Report, 2026-03-02</a> has not run" in signed_in(operator).get("/attention/").text


def test_the_cut_off_after_fridays_last_is_on_monday(work):
    assert next_run(at("2026-03-06 13:00"), cut_off=True).due_at == at("2026-03-09 13:00")


@pytest.mark.parametrize("day", ["0001-01-01", "9999-12-31", "1950-01-01", "2149-12-31", "x", "2026-03-07"])
def test_the_timetable_of_any_day_is_a_page(operator, day):
    assert signed_in(operator).get("/timetable/", {"day": day}).status_code == 200


def test_production_settings_refuse_to_move_the_clock(now, settings):
    settings.MOVABLE_CLOCK = False
    assert clock.now() != now
    with pytest.raises(ImproperlyConfigured):
        clock.move(now)
