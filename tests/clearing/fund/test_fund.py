from decimal import Decimal

import pytest

from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from backoffice.notices.models import Alert
from clearing.fund.collecting import collect
from clearing.fund.holdings import CONTRIBUTION, fund_payments
from clearing.fund.models import Contribution, Sizing
from clearing.ledger import places
from clearing.ledger.posting import post
from demo import firms
from rulebook.errors import Refused
from rulebook.money import to_cents
from tests.house import MILLION, at, money
from tests.reading import words
from tests.stressed import closing_margin, stressed_house
from tests.users import api_client, make_user, signed_in

MONDAY = {"last_day": "2026-03-02"}


@pytest.fixture
def stressed(db):
    return stressed_house()


def fund(user):
    return {each["member"]: each for each in api_client(user).get("/api/v1/default-fund/").json()["holdings"]}


def held(house):
    return {code: Decimal(each["held"]) for code, each in fund(house.maker).items()}


def asked(sizing):
    return {each.member.code: each.amount for each in sizing.contributions.all()}


def alerts():
    return sorted(
        Alert.objects.filter(key__startswith="default-fund:", cleared_at=None).values_list("title", flat=True)
    )


def test_the_fund_covers_the_worst_stress_with_its_buffer_and_is_shared_by_margin(stressed):
    stressed.four_eyes("size-default-fund", **MONDAY)
    sizing = Sizing.objects.get()
    assert sizing.size == to_cents((200 * MILLION - closing_margin("ALPHA")) * Decimal("1.1"))
    shares = {each.member.code: each for each in sizing.contributions.all()}
    assert sum(each.share for each in shares.values()) == sizing.size
    assert shares["DELTA"].money == money("EUR 1,000,000")
    assert shares["ALPHA"].share / shares["BRAVO"].share == pytest.approx(
        closing_margin("ALPHA") / closing_margin("BRAVO")
    )
    assert (shares["CHARLIE"].currency, shares["CHARLIE"].amount) == (
        "GBP",
        to_cents(shares["CHARLIE"].share * Decimal("0.88")),
    )

    delta = signed_in(make_user(Role.MEMBER_USER, member=stressed["DELTA"]))
    assert "From 2026-03-04 the contribution is EUR 1,000,000.00" in words(
        delta.get("/default-fund/members/")
    )
    assert not fund_payments()


def test_contributions_are_debited_chased_held_and_returned(stressed):
    house = stressed
    house.four_eyes("size-default-fund", **MONDAY)
    first = asked(Sizing.objects.get())
    house.trade("BRAVO", "ALPHA", 600 * MILLION, "2026-06-02")
    house.go_to("2026-03-04 07:45")
    house.fail("ALPHA", "EUR", CONTRIBUTION.name)
    house.fail("DELTA", "EUR", CONTRIBUTION.name, pays=400_000)
    house.go_to("2026-03-04 09:00")
    assert held(house) == first | {"ALPHA": 0, "DELTA": 400_000}
    assert alerts() == [
        f"ALPHA has not paid EUR {first['ALPHA']:,} into the default fund",
        "DELTA has not paid EUR 600,000.00 into the default fund",
    ]

    # BRAVO is flat since Tuesday, which halves its average margin, and the peak is still Monday's.
    house.four_eyes("size-default-fund", last_day="2026-03-03")
    latest, earlier = Sizing.objects.all()
    second = asked(latest)
    assert latest.size == earlier.size
    assert latest.contributions.get(member__code="BRAVO").average_margin == to_cents(
        closing_margin("BRAVO") / 2
    )
    assert second["BRAVO"] < first["BRAVO"]
    house.admit("ECHO")
    house.go_to("2026-03-05 09:00")
    assert held(house) == second | {"ECHO": MILLION}
    moved = fund_payments().filter(value_date="2026-03-05").values_list("member__code", "method", "amount")
    assert {
        ("BRAVO", "transfer", first["BRAVO"] - second["BRAVO"]),
        ("DELTA", "direct-debit", 600_000),
    } <= set(moved)
    assert alerts() == []
    assert house.faults() == {}

    [own] = fund(make_user(Role.MEMBER_USER, member=house["ECHO"])).values()
    assert own["held_by_group"] == {"currency": {"currency": "EUR", "amount": "1000000.00"}}
    assert "ECHO EUR 1,000,000.00 EUR 1,000,000.00" in words(signed_in(house.maker).get("/default-fund/"))
    with pytest.raises(Refused, match="that of 2026-03-04 or 2026-03-03"):
        house.four_eyes("size-default-fund", **MONDAY)


def test_a_request_moves_no_cash_and_a_fund_that_is_outgrown_alerts(stressed):
    house = stressed
    request = four_eyes.ask("size-default-fund", MONDAY, reason="First", maker=house.maker, now=house.now)
    house.trade("ALPHA", "DELTA", 500 * MILLION, "2026-06-02")
    house.go_to("2026-03-04 08:00")
    assert (held(house), fund_payments().count()) == ({}, 0)

    assert four_eyes.approve(request.pk, approver=house.approver, now=house.now).status == "approved"
    house.tick()
    assert alerts() == ["The stress test of 2026-03-03 exceeds the default fund"]
    house.four_eyes("size-default-fund", last_day="2026-03-03")
    assert alerts() == []
    with pytest.raises(Refused, match="already sized on a later stress test"):
        house.four_eyes("size-default-fund", **MONDAY)


def test_a_retired_scenario_sizes_nothing(stressed):
    stressed.four_eyes("retire-scenario", scenario="Euro falls")
    stressed.four_eyes("size-default-fund", **MONDAY)
    assert Sizing.objects.get().peak.members == ["BRAVO", "CHARLIE"]
    stressed.four_eyes("set-hypothetical-scenario", name="Euro rises", eurusd=5)
    with pytest.raises(Refused, match="all retired"):
        stressed.four_eyes("size-default-fund", **MONDAY)


def test_the_fund_cannot_be_sized_without_a_stress_test(house):
    with pytest.raises(Refused, match="No stress test has run"):
        house.four_eyes("size-default-fund", **MONDAY)


def test_verify_finds_a_stray_share_and_cash_that_no_bank_confirmed(stressed):
    stressed.four_eyes("size-default-fund", **MONDAY)
    sizing, echo = Sizing.objects.get(), stressed.admit("ECHO")
    Contribution.objects.create(
        sizing=sizing, member=echo, average_margin=0, share="0.01", currency="EUR", amount=0, weights={}
    )
    post(
        CONTRIBUTION,
        money("EUR 5"),
        debit=places.SUSPENSE,
        credit=places.default_fund(echo.pk),
        source=sizing,
        now=stressed.now,
    )
    assert list(stressed.faults().values()) == [
        ["Default fund from 2026-03-04 is out by EUR -0.01."],
        ["ECHO is out by EUR -5.00."],
    ]


def test_no_cash_moves_on_its_currencys_holiday_or_back_to_a_member_that_owes_margin(stressed):
    house = stressed
    house.four_eyes("size-default-fund", **MONDAY)
    for code in ("BRAVO", "DELTA"):
        fund_account = places.default_fund(house[code].pk)
        post(
            CONTRIBUTION,
            money("EUR 900,000,000"),
            debit=places.SUSPENSE,
            credit=fund_account,
            source=house[code],
            now=house.now,
        )
    house.four_eyes("set-supplementary-margin", pool="BRAVO-OWN", amount=6000 * MILLION)
    house.fail("BRAVO", "EUR", "margin-call")
    house.go_to("2026-03-03 13:00")

    london_holiday = at("2026-05-04 08:00")
    collect(london_holiday.date(), london_holiday)
    assert dict(fund_payments().values_list("member__code", "method")) == {
        "ALPHA": "direct-debit",
        "DELTA": "transfer",
    }


def test_a_basic_members_contribution_comes_from_its_agents_account(stressed):
    house = stressed
    firms.register("PENSION", name="", currency="EUR", now=house.now)
    firms.license_for_rates(house["PENSION"], "basic", nostro="SOUTH", now=house.now)
    firms.license_for_rates(house["BRAVO"], "general", nostro="SOUTH", now=house.now)
    house.four_eyes("appoint-clearing-agent", member="PENSION", agent="BRAVO")
    house.four_eyes("size-default-fund", **MONDAY)
    morning = at("2026-03-04 08:00")
    collect(morning.date(), morning)
    debit = fund_payments().get(member__code="PENSION")
    assert (debit.money, debit.other_bic) == (money("EUR 1,000,000"), house["BRAVO"].bic)
    assert Contribution.objects.get(member__code="PENSION").by_group(debit.money) == {
        "interest-rate": debit.money
    }
