from collections import Counter
from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from backoffice.access import tokens
from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.clock import clock
from backoffice.clock.models import ClockSetting
from clearing.defaults.models import Case, Claim
from clearing.trades.models import Trade
from demo import travel
from demo.models import SampleHouse
from demo.running import pausing
from demo.sample import default, loading, logins, trade_source
from rulebook.calendars import Calendars
from rulebook.criteria import judge
from rulebook.errors import Refused
from rulebook.parameters import Parameters
from tests.house import at
from tests.users import make_user


def test_every_role_has_a_user(sample_house):
    assert {role for user in User.objects.all() for role in user.roles} == set(Role.values)


def test_a_database_with_another_house_is_refused(db):
    loading.check_database()
    make_user(Role.OPERATOR)
    with pytest.raises(Refused, match="not the demo's"):
        loading.check_database()


def test_a_database_with_another_programs_table_is_refused(db):
    with connection.cursor() as cursor:
        cursor.execute("CREATE TABLE invoices (id int)")
    with pytest.raises(Refused, match="not the demo's"):
        loading.check_database()


def test_an_interrupted_load_plays_each_scene_once(sample_house, monkeypatch):
    played, interruptions = [], [KeyboardInterrupt]

    def second(now):
        if interruptions:
            make_user(Role.AUDITOR, username="half-done")
            raise interruptions.pop()
        played.append(now)

    first, later = at("2026-03-09 06:10"), at("2026-03-09 06:20")
    monkeypatch.setattr(loading, "SCENES", ((first, played.append), (later, second)))
    with pytest.raises(KeyboardInterrupt):
        list(loading.load())
    loading.check_database()
    list(loading.load())
    assert list(loading.load()) == []
    assert played == [first, later]
    assert not User.objects.filter(username="half-done").exists()


def test_the_trade_source_sends_every_product_and_nothing_twice(sample_house):
    travel.travel(at("2026-03-09 10:30"))
    sent = Counter(Trade.objects.filter(status="novated").values_list("product", flat=True))
    assert sent.keys() == {"fx-spot", "fx-forward", "fx-swap"}
    count = Trade.objects.count()
    SampleHouse.objects.update(traded_until=at("2026-03-09 06:00"))
    trade_source.work(clock.now())
    assert Trade.objects.count() == count


def test_the_token_is_kept_until_it_stops_working(sample_house, tmp_path):
    path = tmp_path / "token"
    first = logins.trade_source_token(path, clock.now())
    assert logins.trade_source_token(path, clock.now()) == first
    logins.user("trade-source").tokens.update(revoked_at=timezone.now())
    assert tokens.bearer_of(logins.trade_source_token(path, clock.now())).username == "trade-source"


def test_after_a_crash_the_clock_skips_the_downtime_and_never_goes_back(sample_house):
    started = timezone.now() - timedelta(days=7)
    ClockSetting.objects.update(set_to=at("2026-03-13 11:30"), running_since=started)
    SampleHouse.objects.update(last_seen_at=started + timedelta(minutes=10))
    pausing.resume()
    assert clock.is_running()
    assert at("2026-03-13 11:40") <= clock.now() < at("2026-03-13 11:41")


def test_the_swap_dealer_deals_every_product_and_all_are_eligible(sample_house):
    travel.travel(now := at("2026-03-09 07:10"))
    deal = trade_source.swap_dealer(now).any_swap
    records = [deal(f"S{number}", seasoned=number % 2 == 0) for number in range(120)]
    verdicts = [judge(record, now.date(), Calendars(), Parameters()) for record in records]
    assert [reason.message for verdict in verdicts for reason in verdict.reasons] == []
    assert {verdict.product for verdict in verdicts} == {"irs", "ois", "basis", "fra", "zcis", "xccy"}


def test_the_sample_default_is_met_by_the_defaulters_own_collateral(sample_house):
    for minutes, scene in (
        (0, default.admit),
        (0, default.terminate_and_auction),
        *((50, each) for each in (default.award, default.settle_up, default.close)),
    ):
        travel.come_to_rest()
        travel.travel(at("2026-03-09 06:10") + timedelta(minutes=minutes))
        scene(clock.now())
    # 80.4m for the bonds, against two units at 19.76m and two at 19.7m.
    assert Claim.objects.get().surplus == 4_000_000 - 1_480_000
    assert Case.objects.get().closed_at
