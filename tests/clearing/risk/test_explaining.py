from decimal import Decimal

import pytest

from backoffice.access.roles import Role
from backoffice.clock import clock
from clearing.margin.models import Assessment
from clearing.market.fixes import take_close
from clearing.risk import closings
from clearing.risk.models import Closing
from tests.house import MILLION, at
from tests.reading import words
from tests.stressed import stressed_house
from tests.users import api_client, make_user, signed_in

CHANGES = ("house", "market", "trades")


def explanation(house, code="ALPHA"):
    return api_client(house.maker).get(f"/api/v1/margin-pools/{code}-OWN/explanation/").json()


def requirement(house, code):
    return Decimal(
        api_client(house.maker).get(f"/api/v1/margin-pools/{code}-OWN/").json()["cover"]["requirement"]
    )


@pytest.mark.parametrize("code", ["ALPHA", "CHARLIE"])
def test_the_change_since_the_close_splits_into_what_each_step_really_did(db, code):
    house = stressed_house()
    seen = [requirement(house, code)]
    house.quote(EURUSD="1.087", GBPUSD="1.262", **{"EUR-ZERO-1Y": "1.5"})
    seen.append(requirement(house, code))
    house.trade("CHARLIE", "ALPHA", 123_456_789, "2026-03-10", rate="1.09")
    house.trade("ALPHA", "CHARLIE", 70 * MILLION, "2026-09-02", pair="GBPUSD")
    seen.append(requirement(house, code))
    house.four_eyes("set-supplementary-margin", pool=f"{code}-OWN", amount=7 * MILLION)

    found = explanation(house, code)
    lines = [{name: Decimal(each[name]) for name in ("then", *CHANGES, "now")} for each in found["changes"]]
    *components, total = lines
    assert found["since"] == "2026-03-02"
    assert len(set(seen)) == 3
    # Overnight nothing moved, and nothing fell due.
    assert total == {
        "then": pytest.approx(seen[0], rel=Decimal("0.001")),
        "house": 7 * MILLION,
        "market": seen[1] - total["then"],
        "trades": seen[2] - seen[1],
        "now": requirement(house, code),
    }
    assert total == {name: sum(each[name] for each in components) for name in total}
    assert all(each["then"] + sum(each[name] for name in CHANGES) == each["now"] for each in lines)


def test_trades_share_the_value_at_risk_by_their_losses_and_a_hedge_takes_away(db):
    house = stressed_house()
    house.trade("BRAVO", "ALPHA", 500 * MILLION, "2026-06-02")
    [group] = explanation(house)["groups"]
    whole = Decimal(group["value_at_risk"])
    shares = [(each["trade_id"], round(Decimal(each["amount"]) / whole, 6)) for each in group["heaviest"]]
    assert shares == [("T1", Decimal("1.2")), ("T3", -1), ("T2", Decimal("0.8"))]
    assert abs(Decimal(group["other_trades"])) <= Decimal("0.03")

    losses = [Decimal(each["loss"]) for each in group["scenarios"]]
    assert (len(losses), losses) == (1000, sorted(losses, reverse=True))
    weighted = sum(
        loss * Decimal(each["weight"]) for loss, each in zip(losses, group["scenarios"], strict=True)
    )
    assert abs(weighted - whole) <= Decimal("0.02")


def test_a_member_reads_its_own_explanation_and_no_other(db):
    house = stressed_house()
    client = signed_in(make_user(Role.MEMBER_USER, member=house["BRAVO"]))
    page = client.get("/margin/pools/BRAVO-OWN/explained/")
    assert "Close of 2026-03-02" in words(page)
    assert "T1 FX forward, sell EUR 600,000,000.00 2026-06-02" in words(page)
    assert b"<svg" in page.content
    assert client.get("/margin/pools/ALPHA-OWN/explained/").status_code == 404
    assert "no market risk" in words(signed_in(house.maker).get("/margin/pools/DELTA-OWN/explained/"))


def test_a_new_pool_has_no_close_to_compare_with(house):
    assert (explanation(house)["since"], explanation(house)["changes"]) == (None, [])
    assert "no earlier close" in words(signed_in(house.maker).get("/margin/pools/ALPHA-OWN/explained/"))


def test_a_close_that_is_recorded_late_leaves_out_the_trades_since(house, monkeypatch):
    house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-06-02")
    required, monday = requirement(house, "ALPHA"), house.now.date()
    take_close(monday, house.now)
    clock.move(at("2026-03-03 09:00"))
    monkeypatch.setattr("clearing.novation.queue.is_open", lambda now: True)
    assert house.trade("ALPHA", "BRAVO", 900 * MILLION, "2026-03-10").status == "novated"

    closings.record(monday, house.now)
    assessment = Assessment.objects.get(pool__code="ALPHA-OWN", step="close")
    assert assessment.cover.requirement.total.amount == required
    [held] = Closing.objects.get(assessment=assessment).portfolio["holdings"]
    assert {day for day, _, _ in held["flows"]} == {"2026-06-02"}
