from datetime import date
from decimal import Decimal

import pytest

from backoffice.notices.models import Alert
from clearing.market.fixes import take_close
from clearing.market.flags import flags_at, review
from clearing.market.history import tracks
from clearing.market.jumps import open_jumps
from clearing.market.snapshots import market_at
from rulebook.errors import MissingMarketData
from tests.clearing.market.feeding import (
    NOW,
    approve,
    ask,
    load,
    load_all_that_fx_needs,
    override,
    reading,
    tick,
)
from tests.house import at


@pytest.fixture(autouse=True)
def morning(db):
    load_all_that_fx_needs()


def flagged(when=NOW):
    return [f"{flag.trouble} {flag.series}" for flag in flags_at(at(when))]


def alerts(when=NOW):
    review(at(when))
    return sorted(Alert.objects.filter(cleared_at=None).values_list("title", flat=True))


def euro(when=NOW):
    return str(market_at(at(when)).spot("EUR"))


@pytest.mark.parametrize(
    ("name", "start", "within", "beyond"),
    [
        ("EURHUF", "400", "420", "420.01"),
        ("TONA-OIS-5Y", "1", "0.5", "0.4999"),
        ("EFFR-BASIS-5Y", "-3", "47", "47.1"),
        ("EUR-POINTS-6M", "90", "115", "115.1"),
    ],
)
def test_a_jump_is_more_than_five_percent_of_a_price_or_fifty_basis_points(name, start, within, beyond):
    for clock, value in (("08:00", start), ("09:00", beyond), ("10:00", within)):
        tick(name, value, clock)
        assert open_jumps().exists() is (value == beyond)


def test_a_bad_tick_never_prices_and_its_alert_clears_when_the_feed_comes_back():
    assert alerts() == []
    tick("EURUSD", "11.1", "09:00")
    assert (euro(), alerts()) == ("1.1", ["Market data has jumped: EURUSD"])
    tick("EURUSD", "1.11", "10:00")
    assert (euro("2026-03-02 09:30"), euro(), alerts()) == ("1.1", "1.11", [])


def test_a_feed_that_stays_away_does_not_vouch_for_itself_but_four_eyes_can():
    tick("EURUSD", "1.2", "09:00")
    tick("EURUSD", "1.21", "10:00")
    assert flagged() == ["jump EURUSD"]
    request = ask("accept-market-jumps", values=[open_jumps().last().pk])
    tick("EURUSD", "1.22", "11:00")
    tick("EURUSD", "12.2", "12:00")
    assert euro() == "1.1"
    assert approve(request).status == "approved"
    assert (euro(), [each.value for each in open_jumps()]) == ("1.22", [Decimal("12.2")])


def test_an_acceptance_goes_back_if_the_feed_has_returned_meanwhile():
    tick("EURUSD", "1.2", "09:00")
    request = ask("accept-market-jumps", values=[open_jumps().get().pk])
    tick("EURUSD", "1.1", "10:00")
    assert "no longer waits" in approve(request).decision_note


def test_the_close_waits_for_a_held_exchange_rate_but_not_for_a_forint_curve():
    tick("HUFONIA-OIS-1Y", "6", "08:00")
    tick("HUFONIA-OIS-1Y", "60", "22:00")
    tick("EURUSD", "11.2", "22:00")
    with pytest.raises(MissingMarketData, match="EURUSD on 2026-03-02 at 22:00 has jumped"):
        take_close(date(2026, 3, 2), at("2026-03-02 23:00"))
    override("2026-03-02", "EURUSD", "1.12", "22:00", when="2026-03-02 23:20")
    assert take_close(date(2026, 3, 2), at("2026-03-02 23:30")).startswith("EUR/USD 1.12,")


def test_a_daily_value_that_jumped_stays_flagged_and_out_of_the_history_until_it_is_accepted():
    load(reading("2026-03-02", "EURUSD", "1.3"))
    tick("EURUSD", "1.1", "17:00")
    assert (flagged(), tracks(["EURUSD"])) == (["jump EURUSD"], {})
    approve(ask("accept-market-jumps", values=[open_jumps().get().pk]))
    assert (flagged(), len(tracks(["EURUSD"])["EURUSD"].days)) == ([], 1)


def test_the_crises_of_the_past_and_vetted_values_load_without_a_flag():
    load(reading("2015-01-14", "EURCHF", "1.201"), reading("2015-01-15", "EURCHF", "1.028"))
    load(reading("2026-03-02", "EURUSD", "1.5", "09:00"), vetted=True)
    assert (euro(), flagged()) == ("1.5", [])


@pytest.mark.parametrize(
    ("name", "days", "values"),
    [
        ("ESTR", ("2026-02-26", "2026-02-27"), ("2", "3")),
        ("UKRPI", ("2025-12-01", "2026-01-01"), ("400", "4010")),
    ],
)
def test_a_fixing_that_jumps_is_flagged_and_counts(name, days, values):
    for day, value in zip(days, values, strict=True):
        load(reading(day, name, value))
    assert flagged() == [f"jump {name}"]
    assert market_at(at(NOW)).fixing(name, date.fromisoformat(days[1])) == Decimal(values[1])


def test_a_series_that_stops_is_stale_then_missing_and_at_last_retired():
    tick("TONA-OIS-5Y", "1", "08:00")
    for day, expected in (("04", []), ("05", ["stale"]), ("09", ["missing"]), ("16", [])):
        load_all_that_fx_needs(f"2026-03-{day}")
        assert alerts(f"2026-03-{day} 08:00") == [f"Market data is {each}: TONA-OIS-5Y" for each in expected]


def test_what_fx_needs_is_missed_for_ever_and_a_curve_that_cannot_be_built_says_why():
    tick("EURIBOR-6M-SWAP-5Y", "2", "08:00")
    assert [flag.detail for flag in flags_at(at(NOW))] == [
        "The EURIBOR-6M curve cannot be built: it needs the ESTR curve."
    ]
    assert alerts("2027-03-02 08:00") == [
        "Market data is missing: EUR curve, EURUSD, GBP curve, GBPUSD and 2 more"
    ]


def test_series_whose_place_others_have_taken_are_not_missed_but_their_history_is():
    old = (reading("2026-02-24", name, "1") for name in ("EURGBP", "USD-ZERO-1Y", "EUR-ZERO-1Y", "EURZAR"))
    load(*old)
    assert flagged() == []
    load_all_that_fx_needs("2026-03-10")
    assert flagged("2026-03-10 08:00") == ["stale EUR history", "stale USD history"]
