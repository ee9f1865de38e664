"""Houses with stress scenarios. On flat curves, ALPHA is long EUR 1,000m against BRAVO and CHARLIE."""

from clearing.margin.models import Assessment
from tests.house import MILLION, House
from tests.remembering import remembered


@remembered
def stressed_house():
    """Tuesday at 09:00, after one close. CHARLIE clears in sterling, and DELTA has no trades."""
    house = House()
    for code in ("ALPHA", "BRAVO", "DELTA"):
        house.admit(code)
    house.admit("CHARLIE", "GBP 5,000,000,000")
    house.go_to("2026-03-02 09:00")
    house.four_eyes("set-hypothetical-scenario", name="Euro falls", eurusd=-20)
    house.four_eyes("set-hypothetical-scenario", name="Euro rises", eurusd=18)
    house.trade("ALPHA", "BRAVO", 600 * MILLION, "2026-06-02")
    house.trade("ALPHA", "CHARLIE", 400 * MILLION, "2026-06-02")
    house.go_to("2026-03-03 09:00")
    return house


def closing_margin(code, day="2026-03-02"):
    found = Assessment.objects.get(pool__code=f"{code}-OWN", day=day, step="close")
    return found.cover.requirement.additional_margin.amount
