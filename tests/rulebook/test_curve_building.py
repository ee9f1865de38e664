"""Which quotes make which curve, and what becomes of those that are odd or missing."""

import csv
import re
from datetime import date, timedelta
from decimal import Decimal

import numpy as np
import pytest

from rulebook.calendars import Calendars
from rulebook.currencies import Pair
from rulebook.curve_building import build, build_curves
from rulebook.curve_table import forecast_curve
from rulebook.errors import MissingMarketData
from rulebook.market import Market
from rulebook.series import curve_quote
from rulebook.swaps import indices
from rulebook.swaps.tenors import Tenor
from tests.rulebook.quotes import DAY, QUOTES, built
from tests.samples import sample


def fits(quotes, day=DAY):
    found = {}

    def make(recipe):
        result = build(recipe)
        found.update({fit.name: fit for fit in result.fits})
        return result

    return found, build_curves(day, quotes, Calendars(), make).faults


def test_a_whole_day_of_quotes_from_another_system_is_repriced():
    names = {
        r"IR_SWAP/RATE/EUR/ESTER/2D/1D/(\w+)": ("ESTR-OIS-{}", 100),
        r"IR_SWAP/RATE/GBP/2D/1D/(\w+)": ("SONIA-OIS-{}", 100),
        r"IR_SWAP/RATE/USD/(?:SOFR/0D|2D)/1D/(\w+)": ("SOFR-OIS-{}", 100),
        r"IR_SWAP/RATE/EUR/2D/([16]M)/(\w+)": ("EURIBOR-{}-SWAP-{}", 100),
        r"FRA/RATE/EUR/(\w+)/6M": ("EURIBOR-6M-FRA-{}", 100),
        r"BASIS_SWAP/BASIS_SPREAD/3M/6M/EUR/(\w+)": ("EURIBOR-3M-BASIS-{}", 10_000),
        r"BASIS_SWAP/.*FedFunds/(\w+)": ("EFFR-BASIS-{}", 10_000),
        r"CC_BASIS_SWAP/.*/(\w+)/1D/(\w+)": ("{}-BASIS-{}", 10_000),
        r"FXFWD/RATE/(\w+)/USD/(\d+\w)": ("{}-POINTS-{}", 1),
        r"FX/RATE/(\w+)/USD": ("{}USD", 1),
    }
    rows = csv.reader(sample("market/ore/quotes-2025-02-10-eur-gbp-usd.csv").read_text().splitlines())
    quotes = {
        name.format(*match.groups()): Decimal(value) * scale
        for _, key, value in rows
        for pattern, (name, scale) in names.items()
        if (match := re.fullmatch(pattern, key))
    }
    found, faults = fits(quotes, date(2025, 2, 10))
    assert (faults, len(found) > 200) == ({}, True)
    assert [fit.repriced for fit in found.values()] == pytest.approx(
        [float(fit.quoted) for fit in found.values()], abs=1e-6
    )


def test_of_two_quotes_that_end_on_one_day_the_second_is_left_out_and_says_so():
    more = {"EUR-BASIS-2Y": Decimal(-20), "HICPXT-ZERO-1Y": Decimal(9), "TONA-ZERO-12M": 1, "TONA-ZERO-1Y": 2}
    found, _ = fits(QUOTES | more)
    assert {name: fit.unused for name, fit in found.items() if fit.unused} == {
        "EUR-BASIS-2Y": "EUR-POINTS-2Y ends on the same day",
        "TONA-ZERO-12M": "TONA-ZERO-1Y ends on the same day",
    }


def test_without_the_euro_overnight_curve_fx_is_still_valued_and_euribor_says_what_it_lacks():
    today = Market(DAY, {name: value for name, value in QUOTES.items() if not name.startswith("ESTR")})
    assert float(today.forward(Pair.EURUSD, date(2028, 3, 6))) == pytest.approx(1.159)
    with pytest.raises(MissingMarketData, match="EURIBOR-6M curve cannot be built: it needs the ESTR curve"):
        today.discount_factors("EURIBOR-6M", [1])


@pytest.mark.parametrize(
    ("change", "broken"),
    [({"GBP-POINTS-1Y": -20_000}, {"GBP"}), ({"UKRPI-SWAP-2Y": -100}, {"UKRPI"}), ({"GBPUSD": 0}, {"GBP"})],
)
def test_quotes_that_no_curve_fits_stop_only_their_own_curve(change, broken):
    assert fits(QUOTES | change)[1].keys() == broken


def test_quotes_at_the_end_of_time_are_a_fault_and_no_crash():
    assert "SOFR" in fits({"SOFR-OIS-60Y": Decimal(3)}, date(2149, 12, 31))[1]


def test_a_closing_day_moves_the_dates_of_the_quotes():
    closed = Calendars(frozenset({("EUTA", date(2026, 3, 3))}))
    terms = [
        build_curves(DAY, {"ESTR-OIS-1W": 2}, each).curves["ESTR"].terms for each in (Calendars(), closed)
    ]
    # Spot, a week, and a day's payment lag.
    assert terms == [(10 / 365,), (11 / 365,)]


def test_many_terms_at_once_give_what_each_gives_alone():
    today, days = built(), [DAY + timedelta(days=count) for count in (-3, 0, 1, 2, 400, 9000, 25_000)]
    alone = [[float(today.discount("EUR", day)), float(today.unit_value("EUR", day))] for day in days]
    at_once = [today.discount_factors("EUR", today.terms(days)), today.unit_values("EUR", today.terms(days))]
    assert np.transpose(at_once) == pytest.approx(np.array(alone), rel=1e-13)


@pytest.mark.parametrize(
    "name",
    ["JPY-ZERO-1Y", "ESTR-SWAP-5Y", "EURIBOR-6M-BASIS-5Y", "HICPXT-SWAP-18M", "SOFR-OIS-61Y", "SOFR-OIS-0Y"],
)
def test_a_quote_that_no_curve_takes_is_not_a_series(name):
    assert curve_quote(name) is None


def test_a_stubs_tenor_is_forecast_on_the_next_longer_curve():
    curves = [forecast_curve(indices.STIBOR, Tenor.of(tenor)) for tenor in ("1W", "2M", "6M", "1Y")]
    assert curves == ["STIBOR-1M", "STIBOR-3M", "STIBOR-6M", "STIBOR-6M"]
