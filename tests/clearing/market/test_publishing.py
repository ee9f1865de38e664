from datetime import date, timedelta
from decimal import Decimal

import pytest

from clearing.market.history import history_before, scenario_set_for
from clearing.market.models import Delivery, Observation
from clearing.market.snapshots import market_at, snapshot_at
from rulebook.errors import Conflict, MissingMarketData, Refused
from rulebook.series import Reading
from tests.clearing.market.feeding import load, reading
from tests.house import at

pytestmark = pytest.mark.django_db


def test_values_that_are_known_already_are_not_stored_again():
    assert load(reading("2026-03-02", "EURUSD", "1.1")) == 1
    assert load(reading("2026-03-02", "EURUSD", "1.100")) == 0
    assert load(reading("2026-03-02", "EURUSD", "1.1"), reading("2026-03-02", "EURGBP", "0.88")) == 1
    assert (Delivery.objects.count(), Observation.objects.count()) == (2, 2)


@pytest.mark.parametrize(
    ("name", "value", "error", "message"),
    [
        ("EURUSD", "1.2", Conflict, "EURUSD on 2026-03-02 is stored as 1.1, not 1.2"),
        ("EURCHF", "0", Refused, "EURCHF on 2026-03-02 cannot be 0"),
        ("USD-ZERO-1Y", "360", Refused, "USD-ZERO-1Y on 2026-03-02 cannot be 360"),
    ],
)
def test_one_bad_value_is_refused_by_name_and_nothing_is_stored(name, value, error, message):
    load(reading("2026-03-02", "EURUSD", "1.1"))
    with pytest.raises(error, match=message):
        load(reading("2026-03-02", "EURGBP", "0.88"), reading("2026-03-02", name, value))
    assert (Delivery.objects.count(), Observation.objects.count()) == (1, 1)


def test_any_source_name_and_the_first_and_last_dates_can_be_stored():
    load(reading("1950-01-01", "SOFR", "1"), reading("2149-12-31", "SOFR", "1"), source="a\0b\ud800" * 99)
    assert Delivery.objects.get().source.startswith("a b\ufffd")


def test_the_days_value_takes_over_from_live_quotes_when_it_arrives():
    load(reading("2026-03-02", "EURUSD", "1.11", "10:00"), reading("2026-03-02", "EURUSD", "1.12"))
    load(reading("2026-03-02", "EURUSD", "1.13", "17:00"))
    spots = [market_at(at(f"2026-03-02 {clock}")).spot("EUR") for clock in ("15:59", "16:00", "17:00")]
    assert spots == [Decimal("1.11"), Decimal("1.12"), Decimal("1.13")]


def test_a_rate_is_used_for_five_days_and_no_longer():
    load(reading("2026-03-02", "EURUSD", "1.1", "00:00"))
    assert market_at(at("2026-03-07 23:59")).spot("EUR") == Decimal("1.1")
    with pytest.raises(MissingMarketData, match="EURUSD"):
        market_at(at("2026-03-08 00:00")).spot("EUR")


def test_a_newer_cross_beats_an_older_sterling_quote():
    load(reading("2026-02-27", "GBPUSD", "1.4"))
    load(reading("2026-03-02", "EURUSD", "1.1"), reading("2026-03-02", "EURGBP", "0.88"))
    assert market_at(at("2026-03-02 23:00")).spot("GBP") == Decimal("1.25")


def test_a_close_uses_the_sofr_published_by_then_and_thursdays_runs_over_good_friday():
    rates = {"2023-04-05": "4.81", "2023-04-06": "4.82", "2023-04-10": "4.83", "2023-04-11": "4.84"}
    load(*(reading(day, "SOFR", rate) for day, rate in rates.items()))
    used = [market_at(at(f"2023-04-{day} 23:00")).overnight_rate() for day in ("06", "07", "10", "11")]
    assert used == [Decimal(rate) for rate in ("0.0481", "0.0482", "0.0482", "0.0483")]


def test_equal_quotes_on_one_day_are_one_snapshot():
    load(reading("2026-03-02", "EURUSD", "1.1"))
    first, second = snapshot_at(at("2026-03-02 17:00")), snapshot_at(at("2026-03-02 18:00"))
    assert first == second != snapshot_at(at("2026-03-03 09:00"))


def test_a_curve_stands_in_for_a_week_of_history_at_most():
    days = [date(2026, 1, 1) + timedelta(days=count) for count in range(20)]
    load(*(Reading(day, name, Decimal(1)) for day in days for name in ("EURUSD", "EURGBP")))
    load(*(Reading(days[2], f"{currency}-ZERO-1Y", Decimal(3)) for currency in ("EUR", "GBP", "USD")))
    assert history_before(date(2026, 3, 2)).days == days[2:10]
    with pytest.raises(MissingMarketData, match="there are 8"):
        scenario_set_for(date(2026, 3, 2))


def test_a_days_values_enter_the_scenarios_on_the_next_day(house):
    monday = scenario_set_for(date(2026, 3, 2))
    load(reading("2026-03-02", "EURUSD", "1.1"), reading("2026-03-02", "EURGBP", "0.88"))
    assert scenario_set_for(date(2026, 3, 2)) == monday
    assert monday.history_to == date(2026, 2, 27)
    assert scenario_set_for(date(2026, 3, 3)).history_to == date(2026, 3, 2)
