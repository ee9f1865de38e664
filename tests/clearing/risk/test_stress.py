from datetime import date
from decimal import Decimal

import pytest

from backoffice.access.roles import Role
from clearing.risk.models import StressScenario
from clearing.risk.portfolios import Portfolio
from clearing.risk.stressing import scenarios_in_force, stress
from demo.history import exchange_rates
from members.models import MarginPool, StandardAgreement
from members.pools import own_pool
from rulebook.currencies import Pair
from rulebook.errors import Refused
from rulebook.flows import Ladder
from rulebook.holdings import Holding
from rulebook.margin import Group, GroupMargin, Requirement
from rulebook.money import to_cents
from rulebook.segments import Segment
from rulebook.stress import Shock
from tests.house import MILLION, money
from tests.reading import rows
from tests.rulebook.markets import flows, market
from tests.stressed import closing_margin, stressed_house
from tests.users import api_client, make_user, signed_in


def test_the_two_largest_members_are_taken_within_one_scenario(db):
    house = stressed_house()
    [test] = api_client(house.maker).get("/api/v1/stress-tests/").json()["results"]
    charlie = to_cents(closing_margin("CHARLIE") * Decimal("1.25") / Decimal("1.10"))
    assert {each["name"]: (each["members"], Decimal(each["uncovered"])) for each in test["scenarios"]} == {
        "Euro falls": (["ALPHA"], 200 * MILLION - closing_margin("ALPHA")),
        "Euro rises": (["BRAVO", "CHARLIE"], 180 * MILLION - closing_margin("BRAVO") - charlie),
    }
    bravo = api_client(make_user(Role.MEMBER_USER, member=house["BRAVO"]))
    [own] = bravo.get("/api/v1/stress-results/").json()["results"]
    assert (own["member"], own["scenario"], own["loss"]) == ("BRAVO", "Euro rises", "108000000.00")

    falls = StressScenario.objects.get(name="Euro falls")
    now = rows(signed_in(house.maker).get(falls.get_absolute_url()))
    assert now[0].startswith("ALPHA EUR 200,000,000.00")


def test_a_clients_gain_and_margin_do_not_lower_its_members_loss(house):
    def holding(pool, euros):
        ladder = Ladder((Pair.EURUSD, flow) for flow in flows("2026-06-02", EUR=euros))
        margin, nothing = money("EUR 30"), money("EUR 0")
        return (
            pool,
            Portfolio([Holding(Segment("USD", pair), [flow]) for pair, flow in ladder]),
            Requirement(margin, *[nothing] * 4, groups=(GroupMargin(Group.CURRENCY, margin, nothing),)),
        )

    client = MarginPool(agreement=StandardAgreement(member=house["ALPHA"], kind="individual"))
    holdings = [holding(own_pool(house["ALPHA"].pk), 1000), holding(client, -1000)]
    [alpha] = stress(holdings, [Shock({"EUR": -10}, {})], market("2026-03-02"))
    assert (alpha.losses, alpha.uncovered, alpha.margins) == ([0], [70], {Group.CURRENCY: 60})


def test_a_historical_scenario_has_the_moves_that_the_ecb_published(house):
    first, last = date(2025, 4, 1), date(2025, 4, 11)
    house.four_eyes("set-historical-scenario", name="Tariffs", first_day=first, last_day=last)
    rates = {each.date: each.value for each in exchange_rates() if each.name == "EURUSD"}
    shock = StressScenario.objects.get().shock
    assert shock.exchange_rates["EUR"] == pytest.approx(100 * float(rates[last] / rates[first] - 1), abs=1e-4)
    assert shock.curves.keys() == {"EUR", "GBP", "USD"}


@pytest.mark.parametrize(
    ("action", "arguments", "refusal"),
    [
        (
            "set-historical-scenario",
            {"first_day": "2025-04-05", "last_day": "2025-04-11"},
            "nearest day that has them is 2025-04-04",
        ),
        ("set-historical-scenario", {"first_day": "2025-04-11", "last_day": "2025-04-11"}, "must come after"),
        ("set-hypothetical-scenario", {"eurusd": 0}, "at least one move"),
        ("set-hypothetical-scenario", {"eurusd": -100}, "greater than or equal to -90"),
    ],
)
def test_a_senseless_scenario_is_refused(house, action, arguments, refusal):
    with pytest.raises(Refused, match=refusal):
        house.four_eyes(action, name="Odd", **arguments)


def test_the_standard_scenarios_leave_those_that_staff_have_changed(house):
    house.four_eyes("set-hypothetical-scenario", name="Euro crisis", eurusd=-1)
    with pytest.raises(Refused, match="last scenario"):
        house.four_eyes("retire-scenario", scenario="Euro crisis")
    house.four_eyes("set-hypothetical-scenario", name="Euro crisis", eurusd=-30, eur_short=200, eur_long=50)
    house.four_eyes("adopt-standard-scenarios")
    assert str(scenarios_in_force().get(name="Euro crisis").shock) == "EUR/USD -30%, EUR rates +200 to +50 bp"
    assert StressScenario.objects.filter(name="Euro crisis").count() == 2
    assert scenarios_in_force().get(name__startswith="EUR/USD falls").shock.exchange_rates["EUR"] < -2
    with pytest.raises(Refused, match="All the standard scenarios are in force"):
        house.four_eyes("adopt-standard-scenarios")
    house.four_eyes("retire-scenario", scenario="Euro crisis")
    assert not scenarios_in_force().filter(name="Euro crisis")
