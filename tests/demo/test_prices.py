from datetime import date, time
from decimal import Decimal

import pytest

from clearing.market.flags import flags_at
from clearing.market.models import Observation
from clearing.market.publishing import publish
from clearing.market.snapshots import market_at, market_of, snapshot_at
from demo.history import exchange_rates, illustrative_curves
from demo.models import SampleHouse
from demo.sample import feed, prices
from rulebook.curve_table import OIS_CURVES, forecast_curve
from rulebook.series import Reading, curve_quote
from rulebook.swaps.indices import INDICES
from tests.house import at


def quoted(day, hour):
    return {each.name: each.value for each in prices.quotes(day) if each.time == time(hour)}


def test_the_close_is_the_ecbs_rate_of_the_day():
    # The ECB's rates of 2026-03-13 are USD 1.1476 and GBP 0.86503.
    close = quoted(date(2026, 3, 13), 23)
    assert (close["EURUSD"], close["GBPUSD"]) == (Decimal("1.1476"), Decimal("1.326659"))


def test_the_morning_has_all_that_a_fix_and_a_step_in_need():
    wanted = {"EURUSD", "GBPUSD", "EURCHF", "SPREAD-EURUSD", "SPREAD-GBPUSD", "SPREAD-EURGBP"}
    assert wanted | {"SOFR-OIS-1M", "EUR-POINTS-1Y", "GBP-POINTS-2Y"} <= quoted(date(2026, 3, 16), 7).keys()


def test_a_days_curves_go_on_from_the_history():
    day = date(2026, 3, 10)
    days = sorted({each.date for each in exchange_rates()})
    assert {each for each in illustrative_curves(days, since=day) if each.date == day} < set(
        prices.curves(day)
    )


def test_past_the_ecbs_data_the_rates_walk_on_and_make_no_history():
    friday, monday = date(2040, 3, 2), date(2040, 3, 5)
    assert prices.reference_rates(monday) == []
    assert 0 < abs(quoted(monday, 7)["EURUSD"] / quoted(friday, 23)["EURUSD"] - 1) < 0.01


def test_the_feed_publishes_nothing_before_its_time(sample_house):
    SampleHouse.objects.update(quoted_until=at("2026-03-13 06:00"))
    feed.work(at("2026-03-13 09:30"))
    today = Observation.objects.filter(date="2026-03-13", name="EURUSD")
    assert sorted(today.values_list("time", flat=True)) == [time(7), time(8), time(9)]
    assert all(each.delivery.illustrative for each in today)


def test_a_finished_day_joins_the_history_under_the_ecbs_name(sample_house):
    feed.work(at("2026-03-09 23:00"))
    feed.work(at("2026-03-10 00:00"))
    daily = Observation.objects.get(date="2026-03-09", name="EURUSD", time=None)
    assert (daily.value, daily.delivery.illustrative) == (Decimal("1.1555"), False)


def test_the_ecbs_own_file_loads_between_the_feeds_days(sample_house):
    feed.work(at("2026-03-10 12:00"))
    march = [each for each in exchange_rates() if (each.date.year, each.date.month) == (2026, 3)]
    assert publish(march, source="ECB", actor=None, now=at("2026-03-10 12:00"))
    feed.work(at("2026-03-11 23:00"))
    assert market_at(at("2026-03-11 23:00")).spot("EUR") == Decimal("1.1581")


def test_a_users_quote_stands_and_does_not_stop_the_feed(sample_house):
    own = Reading(date(2026, 3, 9), "EURUSD", Decimal("1.2"), time(7))
    publish([own], source="Upload", actor=None, now=at("2026-03-09 06:00"))
    feed.work(at("2026-03-09 07:00"))
    market = market_at(at("2026-03-09 07:00"))
    assert market.spot("EUR") == Decimal("1.2")
    assert "SOFR" in market.quotes


def test_any_other_house_gets_no_prices(db):
    feed.work(at("2026-03-09 12:00"))
    assert not Observation.objects.exists()


def test_the_feed_covers_every_currency_and_index_that_is_cleared(sample_house):
    feed.work(at("2026-03-09 07:00"))
    snapshot = snapshot_at(at("2026-03-09 07:00"))
    market = market_of(snapshot)
    for index in (each for each in INDICES if each.last_day == date.max):
        assert market.rates.dollars_per(index.currency) > 0
        assert market.curve(OIS_CURVES[index.currency]).terms[-1] > 50
        assert abs(market.overnight_rate(OIS_CURVES[index.currency])) < 0.1
        for tenor in index.tenors or [None]:
            assert market.curve(forecast_curve(index, tenor)).terms[-1] >= 50
            assert len(market.fixings(index.series_of(tenor) if tenor else index.series)) > 100
    assert all(curve.illustrative for curve in snapshot.curves)
    assert flags_at(at("2026-03-09 07:00")) == []
    # The quotes lead back to the zero rates of the history, so the first day brings no leap.
    for point in prices.curves(market.day):
        quote = curve_quote(point.name)
        if quote.years > 1:
            assert 100 * market.curve(quote.curve).zero_rate(quote.years) == pytest.approx(
                float(point.value), abs=0.15
            )
