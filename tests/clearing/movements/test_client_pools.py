from decimal import Decimal

import pytest

from backoffice.access.roles import Role
from backoffice.notices.models import Notice
from clearing.margin.models import MarginCall
from clearing.movements.excess import return_excess
from demo import firms
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from tests.house import MILLION
from tests.pledging import BUND, approve, ask, change, cover, deposit, held, open_client, require
from tests.reading import words
from tests.users import api_client, make_user, signed_in


def test_each_pool_is_called_on_its_own_whatever_the_others_have_to_spare(house):
    require(house, 13, "ALPHA-PAPA")
    require(house, 11, "ALPHA-OMNIBUS")
    house.go_to("2026-03-02 13:00")
    called = {str(call.assessment.pool): call.amount / MILLION for call in MarginCall.objects.all()}
    assert called == {"ALPHA-PAPA": 3, "ALPHA-OMNIBUS": 1}
    assert [held(f"ALPHA-{name}")["EUR"][0] for name in ("PAPA", "FUNDS", "OMNIBUS", "OWN")] == [
        13,
        10,
        11,
        100,
    ]


def test_nothing_leaves_a_sub_pool_while_its_sibling_is_short_until_a_transfer_mends_that(house):
    earlier = ask(house, "withdrawal", "ALPHA-FUNDS", going=("EUR", 1))
    require(house, "10.000001", "ALPHA-PAPA")
    for attempt in (
        lambda: approve(house, earlier),
        lambda: ask(house, "withdrawal", "ALPHA-FUNDS", going=("EUR", 1)),
        lambda: ask(house, "substitution", "ALPHA-FUNDS", coming=(BUND, 1000), going=("EUR", 1)),
    ):
        with pytest.raises(Refused, match=r"sub pool ALPHA-PAPA is short by EUR 1\.00"):
            attempt()
    assert ask(house, "withdrawal", "ALPHA-OMNIBUS", going=("EUR", 1)).status == "requested"
    approve(house, ask(house, "transfer", "ALPHA-FUNDS", going=("EUR", 1), to="ALPHA-PAPA"))
    assert approve(house, earlier).status == "releasing"
    assert not house.faults()


def test_a_member_may_stand_in_for_a_client_and_no_client_for_anyone(house):
    for source, target in (("PAPA", "OWN"), ("PAPA", "OMNIBUS"), ("OMNIBUS", "FUNDS"), ("OWN", "OWN")):
        with pytest.raises(Refused, match="Cash moves only"):
            ask(house, "transfer", f"ALPHA-{source}", going=("EUR", 1), to=f"ALPHA-{target}")
    with pytest.raises(Refused, match="has no pool"):
        ask(house, "transfer", going=("EUR", 1), to="BRAVO-OWN")
    require(house, 144)
    with pytest.raises(Refused, match="short"):
        ask(house, "transfer", going=("EUR", 6 * MILLION), to="ALPHA-OMNIBUS")
    approve(house, ask(house, "transfer", going=("EUR", 5 * MILLION), to="ALPHA-OMNIBUS"))
    assert (held()["EUR"], held("ALPHA-OMNIBUS")["EUR"]) == ((95, 0), (15, 0))


def test_a_failed_call_for_one_client_locks_the_members_own_pool_and_no_other_clients(house):
    house.fail("ALPHA", "EUR", "margin-call")
    require(house, 11, "ALPHA-OMNIBUS")
    change(house, "call-margin-now", pool="ALPHA-OMNIBUS", amount=MILLION)
    house.go_to("2026-03-02 09:01")
    with pytest.raises(Refused, match="until the margin call"):
        ask(house, "withdrawal", going=("EUR", 1))
    assert ask(house, "withdrawal", "ALPHA-PAPA", going=("EUR", 1)).status == "requested"
    approve(house, ask(house, "transfer", going=("EUR", MILLION), to="ALPHA-OMNIBUS"))
    house.tick()
    assert ask(house, "withdrawal", going=("EUR", 1)).status == "requested"


def test_only_an_fcm_client_without_excess_gets_its_excess_back_and_cash_goes_first(house):
    firms.license_for_rates(house["BRAVO"], "fcm", nostro="SOUTH", now=house.now)
    for name, kind in (("WITHOUT", "fcm-client"), ("WITH", "fcm-client-excess")):
        open_client(house, "BRAVO", name, kind)
        ask(house, "deposit", f"BRAVO-{name}", coming=("EUR", 5 * MILLION))
        deposit(house, BUND, 5 * MILLION, f"BRAVO-{name}")
        require(house, 2, f"BRAVO-{name}")
    for _ in range(2):
        return_excess(day_of(house.now), house.now)
    house.tick()
    # EUR 2m needs 2,040,816.33 nominal, which is rounded up to the denomination.
    assert held("BRAVO-WITHOUT") == {BUND: (Decimal("2.041"), 0)}
    assert held("BRAVO-WITH") == {"EUR": (5, 0), BUND: (5, 0)}
    assert not house.faults()


def basic_member(house, *, agent_pays):
    member = firms.register("PENSION", name="", currency="EUR", now=house.now)
    firms.license_for_rates(member, "basic", nostro="SOUTH", now=house.now)
    change(house, "appoint-clearing-agent", member="PENSION", agent="ALPHA", agent_pays=agent_pays)


@pytest.mark.parametrize(("agent_pays", "account"), [(True, "ALPHA-EUR"), (False, "PENSION-EUR")])
def test_a_basic_members_margin_is_its_own_whoever_pays(house, agent_pays, account):
    basic_member(house, agent_pays=agent_pays)
    require(house, 3, "PENSION-OWN")
    house.go_to("2026-03-02 13:00")
    call = MarginCall.objects.get()
    assert (call.payment.member.code, call.payment.other_account) == ("PENSION", account)
    assert (cover(house, "PENSION-OWN").collateral.amount, held()["EUR"]) == (3 * MILLION, (100, 0))
    told = Notice.objects.filter(link=call.get_absolute_url())
    assert sorted(each.member.code for each in told) == ["ALPHA", "PENSION"]
    require(house, 0, "PENSION-OWN")
    assert (
        approve(house, ask(house, "withdrawal", "PENSION-OWN", going=("EUR", 1))).payment_out.other_account
        == account
    )


def test_an_agent_sees_and_acts_for_its_basic_member_until_it_is_released(house):
    basic_member(house, agent_pays=True)
    require(house, 3, "PENSION-OWN")
    change(house, "call-margin-now", pool="PENSION-OWN", amount=3 * MILLION)
    agent, basic, other = (
        make_user(Role.MEMBER_USER, member=house[code]) for code in ("ALPHA", "PENSION", "BRAVO")
    )
    call, movement = (
        MarginCall.objects.get(),
        ask(house, "deposit", "PENSION-OWN", coming=("EUR", 1), by=agent),
    )
    pages = [each.get_absolute_url() for each in (movement.pool, movement, call, call.payment)]

    def answers(user):
        return {signed_in(user).get(page).status_code for page in pages}

    assert (answers(agent), answers(basic), answers(other)) == ({200}, {200}, {404})
    assert "Pension Example Bank Alpha Example Bank The agent" in words(
        signed_in(basic).get("/transaction-accounts/")
    )
    assert signed_in(basic).get("/members/PENSION/headroom/").status_code == 200
    assert [each["code"] for each in api_client(basic).get("/api/v1/margin-pools/").json()["results"]] == [
        "PENSION-OWN"
    ]
    change(house, "release-clearing-agent", member="PENSION")
    assert (answers(agent), answers(basic)) == ({404}, {200})
