from datetime import timedelta

from members import figures
from rulebook.margin import Group
from tests.house import MILLION


def test_cleared_volume_is_the_novated_notional_of_both_sides_in_dollars(house):
    house.trade("ALPHA", "BRAVO", 10 * MILLION, "2026-03-04")
    house.trade(
        "CHARLIE",
        "ALPHA",
        4 * MILLION,
        "2026-03-04",
        pair="GBPUSD",
        far_rate="1.25",
        far_value_date="2026-06-04",
    )
    assert house.trade("ALPHA", "BRAVO", MILLION, "2026-03-07").status == "rejected"
    now, hour = house.now, timedelta(hours=1)

    # EUR 10m at 1.10, and GBP 4m at 1.25.
    volumes = {"ALPHA": 16 * MILLION, "BRAVO": 11 * MILLION, "CHARLIE": 5 * MILLION}
    assert figures.cleared_volume(Group.CURRENCY, now, now + hour) == {
        house[code].pk: v for code, v in volumes.items()
    }
    assert figures.cleared_volume(Group.CURRENCY, now - hour, now) == {}
    assert figures.cleared_volume(Group.INTEREST_RATE, now, now + hour) == {}
