from datetime import date
from decimal import Decimal

import pytest

from backoffice.notices.models import Alert
from backoffice.timetable.models import JobRun
from backoffice.timetable.running import run_again
from clearing.margin.models import Mark
from clearing.market.fixes import fixed, take_close
from clearing.market.models import Fix
from clearing.market.publishing import publish
from clearing.market.readers import read_market_data
from clearing.market.snapshots import market_of
from demo import travel
from rulebook.errors import MissingMarketData
from rulebook.series import Reading
from tests.house import MILLION, at
from tests.samples import sample


def test_the_ecbs_file_loads_as_published_and_gives_that_days_close(db):
    day, now = date(2026, 11, 23), at("2026-11-23 16:10")
    rates = read_market_data(sample("market/ecb/eurofxref.csv").read_bytes())
    curves = [Reading(day, f"{currency}-ZERO-1Y", Decimal(2)) for currency in ("EUR", "GBP", "USD")]
    assert publish(rates, source="ECB", actor=None, now=now) == 29
    publish([*curves, Reading(date(2026, 11, 20), "SOFR", Decimal(3))], source="Test", actor=None, now=now)
    # 1.0939 dollars and 0.83673 pounds to the euro.
    assert take_close(day, at("2026-11-23 23:00")) == "EUR/USD 1.0939, GBP/USD 1.307351"
    with pytest.raises(MissingMarketData, match="needs that day's EUR/USD; the latest is of 2026-11-23"):
        take_close(date(2026, 11, 24), at("2026-11-24 23:00"))


def test_a_late_close_gets_the_rates_of_its_own_time(house):
    for clock, rate in (("22:59", "1.11"), ("23:01", "1.12")):
        quote = Reading(date(2026, 3, 2), "EURUSD", Decimal(rate), at(f"2026-03-02 {clock}").time())
        publish([quote], source="Test", actor=None, now=house.now)
    assert take_close(date(2026, 3, 2), at("2026-03-03 06:00")).startswith("EUR/USD 1.11,")


def test_without_the_days_rates_nothing_is_valued_until_they_come_and_the_job_is_run_again(house):
    house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-06-04")
    tuesday = date(2026, 3, 3)
    travel.travel(at("2026-03-04 06:00"))
    close = JobRun.objects.get(day=tuesday, job="close")
    assert close.status == "failed"
    assert "needs that day's EUR/USD" in Alert.objects.get(cleared_at=None).detail
    assert not Mark.objects.filter(valuation__day=tuesday)

    rates = [Reading(tuesday, "EURUSD", Decimal("1.12")), Reading(tuesday, "EURGBP", Decimal("0.8"))]
    publish(rates, source="Test", vetted=True, actor=None, now=house.now)
    run_again(close, actor=house.maker, now=house.now)
    house.tick()
    assert market_of(fixed(Fix.Kind.CLOSE, tuesday)).spot("GBP") == Decimal("1.4")
    marks = Mark.objects.filter(valuation__day=tuesday).values_list("variation_margin", flat=True)
    assert list(marks) == [2 * MILLION, -2 * MILLION]
    assert not Alert.objects.filter(cleared_at=None)
