from dataclasses import replace
from datetime import date, time

import pytest

from clearing.trades.readers import record_from_fields
from rulebook.backloading import first_day_before, is_backloaded
from rulebook.calendars import Calendars
from tests.house import at
from tests.rulebook.swaps.examples import ticket

HOUSE = Calendars().house


def record(product, traded, start="2026-02-04"):
    fields = ticket(product, "EUR", start_date=start, end_date=f"2028{start[4:]}")
    found = record_from_fields({name: str(value) for name, value in fields.items()})
    return replace(found, trade_date=date.fromisoformat(traded))


@pytest.mark.parametrize(
    ("traded", "submitted", "expected"),
    [
        ("2026-03-02", "2026-03-16", False),
        ("2026-02-27", "2026-03-16", True),
        # Good Friday and Easter Monday do not count.
        ("2026-03-26", "2026-04-13", False),
        ("2026-03-25", "2026-04-13", True),
    ],
)
def test_a_swap_is_backloaded_from_the_eleventh_business_day(traded, submitted, expected):
    assert is_backloaded(record("irs", traded), date.fromisoformat(submitted), HOUSE, 10) is expected


def test_a_cross_currency_swap_is_backloaded_only_after_its_initial_exchange():
    days = [("xccy", "2026-02-04"), ("xccy", "2026-06-04"), ("irs", "2026-06-04")]
    found = [
        is_backloaded(record(kind, "2026-02-02", start), date(2026, 3, 16), HOUSE, 10) for kind, start in days
    ]
    assert found == [True, False, True]


@pytest.mark.parametrize(
    ("now", "day"), [("2026-03-06 14:59", 6), ("2026-03-06 15:00", 9), ("2026-03-07 10:00", 9)]
)
def test_from_the_cut_off_a_trade_counts_for_the_next_business_day(now, day):
    assert first_day_before(time(15), at(now), HOUSE) == date(2026, 3, day)
