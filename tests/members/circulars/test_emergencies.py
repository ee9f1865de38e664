from datetime import time
from decimal import Decimal
from functools import partial

import pytest

from backoffice.notices import alerts
from members.circulars.models import Circular
from rulebook.errors import Refused
from tests.governance import firm, person
from tests.members.circulars.changing import (
    MILLION,
    act,
    change,
    dollar_lines,
    emergency,
    open_alerts,
    values,
)
from tests.users import make_user, signed_in


def test_an_emergency_resolution_applies_at_once_and_stays_in_sight_until_it_is_ratified(office):
    resolution = emergency(office, "penalty_rate", "0")
    assert values("penalty_rate", "2026-03-01", "2026-03-02") == [Decimal("0.004"), 0]
    (alert,) = open_alerts(office)
    alerts.dismiss(alert, note="Seen", actor=make_user("operator"), now=office.now)
    portal = partial(signed_in(person(firm("ALPHA"))).get, "/circulars/pending/")
    assert (len(open_alerts(office)), "Not yet ratified" in portal().text) == (1, True)
    with pytest.raises(Refused, match="ratified or revoked first"):
        change(office, "penalty_rate", "0.001")

    ratify = partial(act, office, "ratify-emergency-resolution", resolution, reference="Minute 4")
    with pytest.raises(Refused, match="must lie between"):
        ratify(decided_on="2026-03-03")
    ratify(decided_on="2026-03-02")
    assert (open_alerts(office), portal().text.strip()) == ([], "")


def test_revoking_a_resolution_brings_back_the_former_value_from_then_on(office):
    pending = change(office, "swap_line_usd", 300 * MILLION)
    resolution = emergency(office, "swap_line_usd", 500 * MILLION)
    assert Circular.objects.get(pk=pending.pk).status == "withdrawn"
    assert set(dollar_lines(office, "2026-03-02")) == {500}
    office.go_to("2026-03-04")
    act(office, "revoke-emergency-resolution", resolution)
    amounts = values("swap_line_usd", "2026-03-03", "2026-03-04", "2026-04-28")
    assert [each / MILLION for each in amounts] == [500, 250, 250]
    assert (set(dollar_lines(office, "2026-03-04")), open_alerts(office)) == ({250}, [])


def test_a_resolution_overtakes_a_time_that_was_to_change_tomorrow(office):
    change(office, "cls_cut_off", "07:40")
    office.go_to("2026-03-23")
    assert emergency(office, "cls_cut_off", "07:45").old_value == "07:30"
    assert Circular.objects.last().status == "withdrawn"


def test_a_resolution_moves_a_time_from_tomorrow_and_never_the_notice_periods(office):
    emergency(office, "cls_cut_off", "07:45")
    assert values("cls_cut_off", "2026-03-02", "2026-03-03") == [time(7, 30), time(7, 45)]
    with pytest.raises(Refused, match="the way in which rules are changed"):
        emergency(office, "rule_notice_days", "1")
