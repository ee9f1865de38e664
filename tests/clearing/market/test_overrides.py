from datetime import date
from decimal import Decimal

import numpy as np
import pytest
from django.db import ProgrammingError, transaction

from clearing.market.history import scenario_set_for, scenarios_of
from clearing.market.models import Observation
from clearing.market.snapshots import market_at, market_of, snapshot_at
from rulebook.errors import Conflict, MissingMarketData, Refused
from tests.clearing.market.feeding import NOW, approve, ask, load, override, reading
from tests.house import at

pytestmark = pytest.mark.django_db
FRIDAY = date(2026, 2, 27)


def test_an_override_counts_only_once_approved_and_keeps_the_old_value_and_the_old_snapshot():
    load(reading("2026-03-02", "EURUSD", "1.01"))
    before = snapshot_at(at(NOW))
    request = ask("override-market-value", name="eur/usd", date="2026-03-02", value="1.1", ground="our-error")
    assert snapshot_at(at(NOW)) == before
    approve(request)
    assert (market_at(at(NOW)).spot("EUR"), market_of(before).spot("EUR")) == (
        Decimal("1.1"),
        Decimal("1.01"),
    )
    values = Observation.objects.with_replacement().values_list("value", "is_replaced")
    assert list(values) == [(Decimal("1.1"), False), (Decimal("1.01"), True)]
    assert load(reading("2026-03-02", "EURUSD", "1.01"), reading("2026-03-02", "EURUSD", "1.1")) == 0


def test_the_database_refuses_to_change_a_value_a_curve_or_a_snapshot():
    load(reading("2026-03-02", "ESTR-OIS-1Y", "2"))
    snapshot = snapshot_at(at(NOW))
    for record in (Observation.objects.get(), snapshot.curves.get(), snapshot):
        with pytest.raises(ProgrammingError, match="Cannot update"), transaction.atomic():
            record.save()


def test_a_corrected_daily_value_flows_into_the_scenarios_and_the_old_ones_stay(house):
    day, sets = "2026-01-15", [scenario_set_for(date(2026, 3, 2))]
    right = Observation.objects.get(name="EURUSD", date=day).value.normalize()
    for value in ("2", right):
        override(day, "EURUSD", value)
        sets.append(scenario_set_for(date(2026, 3, 2)))
    original, wrong, mended = (scenarios_of(each).moves for each in sets)
    assert wrong[:, 0].max() > 0.5 > original[:, 0].max()
    assert np.array_equal(original, mended)


def test_a_snapshot_keeps_the_fixings_that_it_was_taken_with():
    load(reading("2026-01-05", "ESTR", "1.9"), reading("2026-03-02", "ESTR", "2"))
    before = snapshot_at(at(NOW))
    override("2026-01-05", "ESTR", "1.93")
    override("2026-01-06", "ESTR", "1.94")
    first, second = date(2026, 1, 5), date(2026, 1, 6)
    # Monday's rate is published on Tuesday.
    assert market_of(before).fixings("ESTR") == {first: Decimal("1.9")}
    with pytest.raises(MissingMarketData, match="no ESTR fixing for 2026-01-06"):
        market_of(before).fixing("ESTR", second)
    assert market_at(at(NOW)).fixings("ESTR") == {first: Decimal("1.93"), second: Decimal("1.94")}


def test_a_publisher_can_correct_a_fixing_until_half_past_eight_on_the_day_of_its_first_use():
    load(reading("2026-02-27", "ESTR", "1.9"), when="2026-03-02 08:00")
    fields = {"name": "ESTR", "date": "2026-02-27", "value": "1.95", "ground": "publisher"}
    late = ask("override-market-value", **fields | {"value": "1.96"})
    assert "until 20:30 on 2026-03-02" in approve(late, "2026-03-02 20:31").decision_note
    assert approve(ask("override-market-value", **fields), "2026-03-02 20:30").status == "approved"
    override("2026-02-27", "ESTR", "1.97", when="2026-03-09 10:00", ground="our-error")


def test_an_observed_value_replaces_a_made_up_one_and_nothing_else_does():
    load(reading("2026-02-27", "SOFR", "3.5"), illustrative=True)
    with pytest.raises(Conflict):
        load(reading("2026-02-27", "SOFR", "3.6"), illustrative=True)
    load(reading("2026-02-27", "SOFR", "3.68"))
    assert market_at(at(NOW)).fixing("SOFR", FRIDAY) == Decimal("3.68")
    with pytest.raises(Conflict, match=r"stored as 3\.68"):
        load(reading("2026-02-27", "SOFR", "3.7"))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"value": "1.1"}, "is 1.1 already"),
        ({"value": "-1"}, "an exchange rate must lie"),
        ({"value": "NaN"}, "Enter a number"),
        ({"name": "EURO"}, "not a known series"),
        ({"date": "2026-03-03"}, "still to come"),
        ({"name": "UKRPI"}, "first day of the month"),
        ({"name": "EURIBOR-6M", "time": "11:00"}, "has no time"),
    ],
)
def test_an_override_that_makes_no_sense_is_refused(change, message):
    load(reading("2026-03-02", "EURUSD", "1.1"))
    fields = {"name": "EURUSD", "date": "2026-03-02", "value": "1.2", "ground": "our-error"}
    with pytest.raises(Refused, match=message):
        ask("override-market-value", **fields | change)


def test_an_override_of_a_made_up_value_keeps_the_label_and_gives_way_to_no_file():
    load(reading("2026-02-27", "SOFR", "3.5"), illustrative=True)
    override("2026-02-27", "SOFR", "3.6")
    assert snapshot_at(at(NOW)).illustrative
    with pytest.raises(Conflict):
        load(reading("2026-02-27", "SOFR", "3.68"))
