from decimal import Decimal

import pytest
from django.db import connection

from backoffice.access.roles import Role
from clearing.defaults import causes
from clearing.defaults.close_out import account
from clearing.defaults.models import Auction, Bond, Burden, Claim, Due, Sale, Waterfall
from clearing.fund.holdings import RETURN, holdings, sizing_on
from clearing.ledger import places
from clearing.ledger.models import Entry
from clearing.payments import issuing
from clearing.payments.models import Payment
from demo import firms
from members.models import Member
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from tests import pledging
from tests.defaulting import bidder, load_bonds, terminate, times
from tests.house import MILLION, money
from tests.reading import rows, words
from tests.users import api_client, make_user, signed_in

M = Decimal(MILLION)
PAYEE = {"payee_bic": "ADMNDEF0", "payee_account": "ESTATE", "payee_bank_bic": "ADMNDEF0"}


def hold_bonds(house, counterparty="ALPHA"):
    header = "isin,cluster,side,counterparty,currency,nominal,amount,price,margin"
    load_bonds(
        house, f"{header}\nXS0000000017,core,buyer,{counterparty},EUR,1000000000,1000000000,100,40000000"
    )
    return Bond.objects.order_by("pk").last().pk


def lose(house, millions, code="DELTA"):
    """The defaulter bought a billion of bonds at par, which the house sells for less."""
    terminate(house, code)
    price = 100 - Decimal(millions) / 10
    house.four_eyes("trade-bonds", bond=hold_bonds(house), member="ALPHA", nominal=1000 * M, price=price)
    house.four_eyes("apply-waterfall", member=code)
    return [row.used / M for row in Waterfall.objects.first().cascade.layers]


def in_fund(house):
    return {
        each.member.code: each.held for each in holdings(sizing_on(day_of(house.now)), Member.objects.all())
    }


def test_assessments_are_debited_in_each_members_currency_and_the_case_waits_for_them(funded):
    house = funded
    house.fail("BRAVO", "EUR", "assessment")
    # Half of the 60m that can be assessed and of the house's further 20m.
    assert lose(house, 125) == [30, 10, 10, 0, 35, 0, 40, 0]
    assert {
        each.member.code: (each.money, each.payment.method, each.state)
        for each in Due.objects.filter(purpose="assessment")
    } == {
        "ALPHA": (money("EUR -10,000,000"), "direct-debit", "paid"),
        "BRAVO": (money("EUR -10,000,000"), "direct-debit", "refused"),
        "CHARLIE": (money("GBP -8,800,000"), "direct-debit", "paid"),
    }
    assert not any(in_fund(house).values())
    assert account.cash_held()["EUR"] == -10 * M
    assert (
        "EUR 10,000,000.00 EUR 10,000,000.00 EUR 0.00"
        in rows(signed_in(bidder(house, "CHARLIE")).get("/default-payments/"))[0]
    )

    with pytest.raises(Refused, match="not done: Collect and replenish"):
        house.four_eyes("close-default", member="DELTA")
    assert house.faults() == {}


def test_a_basic_members_assessment_is_debited_from_its_agent(funded):
    house = funded
    firms.register("PENSION", name="", currency="EUR", now=house.now)
    for code, kind in (("PENSION", "basic"), ("BRAVO", "general")):
        firms.license_for_rates(house[code], kind, nostro="SOUTH", now=house.now)
    house.four_eyes("appoint-clearing-agent", member="PENSION", agent="BRAVO")
    case, owed = terminate(house), money("EUR -5")
    payers = [
        account.make_due(house["PENSION"], case, why, owed, "", house.now).payment.other_bic
        for why in (causes.ASSESSMENT, causes.CASH_SETTLEMENT)
    ]
    assert payers == [house["BRAVO"].bic, house["PENSION"].bic]


def test_a_return_that_the_defaulters_bank_refused_is_not_sent_again_and_meets_the_loss(funded):
    house, delta = funded, funded["DELTA"]
    terms = {"key": "1", "value_date": day_of(house.now), "contra": places.default_fund(delta.pk)}
    refused = issuing.pay(
        delta, issuing.Terms(purpose=RETURN, money=money("EUR 4,000,000"), **terms), now=house.now
    )
    refused.order_files.update(withdrawn_at=house.now)
    issuing.close(refused, Payment.Status.REFUSED, "Account blocked")
    terminate(house)
    house.four_eyes("trade-bonds", bond=hold_bonds(house), member="ALPHA", nominal=1000 * M, price="95.5")
    with pytest.raises(Refused, match="DELTA is terminated"):
        house.four_eyes("send-order-again", reference=refused.reference)
    house.four_eyes("apply-waterfall", member="DELTA")
    assert [row.used / M for row in Waterfall.objects.get().cascade.layers][:3] == [30, 10, 5]
    assert not in_fund(house)["DELTA"]
    assert house.faults() == {}


def test_a_second_default_meets_only_what_the_first_has_left(funded):
    lose(funded, 125)
    funded.admit("ECHO", "EUR 10,000,000")
    assert lose(funded, 110, "ECHO") == [10, 0, 0, 0, 0, 0, 40, 50]
    assert Waterfall.objects.first().uncovered == 10 * M
    assert funded.faults() == {}


def test_a_penalty_is_debited_with_the_waterfall_and_adds_to_the_dedicated_amount(funded):
    house = funded
    terminate(house)
    bond = hold_bonds(house)
    load_bonds(house, "member,cluster,margin,cash_provider_only,on_trading_sheet\nBRAVO,core,1000000000,,")
    house.four_eyes("announce-bond-auction", bond=bond, units=1, **times())
    house.go_to("2026-03-03 09:31")
    house.four_eyes("award-auction", auction=Auction.objects.get().pk)
    house.four_eyes("trade-bonds", bond=bond, member="ALPHA", nominal=1000 * M, price="94.9")
    house.four_eyes("apply-waterfall", member="DELTA")
    burden = Burden.objects.get()
    assert (burden.member.code, burden.contribution, burden.penalty) == ("BRAVO", M, 4 * M)
    assert burden.penalty_due.state == "paid"
    house.admit("ECHO", "EUR 10,000,000")
    assert lose(house, 15, "ECHO")[:5] == [10, 0, 4, 0, 1]
    assert house.faults() == {}


def test_securities_are_sold_and_a_surplus_goes_to_the_payee_that_is_named(funded):
    house = funded
    pledging.admit_bond(house)
    pledging.deposit(house, pledging.BUND, 2 * MILLION, "DELTA-OWN")
    case = terminate(house)
    with pytest.raises(Refused, match="has yet to be sold"):
        house.four_eyes("apply-waterfall", member="DELTA")
    sale = {
        "pool": "DELTA-OWN",
        "isin": pledging.BUND,
        "nominal": 2 * M,
        "currency": "EUR",
        "buyer_bic": "DEALDEF0",
    }
    house.four_eyes("sell-collateral", **sale, proceeds=1_900_000)
    assert (Sale.objects.get().delivery.buyer_bic, Sale.objects.get().delivery.status) == (
        "DEALDEF0",
        "settled",
    )
    house.four_eyes("apply-waterfall", member="DELTA")
    claim = Claim.objects.get()
    assert (claim.amount, claim.surplus) == (-31_900_000, 41_900_000)
    with pytest.raises(Refused, match="account is final"):
        load_bonds(house)
    house.four_eyes("return-surplus", claim=claim.pk, **PAYEE)
    assert Claim.objects.get().payment.other_account == "ESTATE"
    house.four_eyes("close-default", member="DELTA")
    assert "Next:" not in words(signed_in(house.maker).get(case.get_absolute_url()))
    assert not any(account.cash_held().values())
    assert house.faults() == {}


def test_verify_finds_a_waterfall_that_was_tampered_with(funded):
    lose(funded, 60)
    connection.check_constraints()
    with connection.cursor() as cursor:
        cursor.execute("SET LOCAL session_replication_role = replica")
        cursor.execute("UPDATE defaults_share SET used = used - 1 WHERE layer = 'dedicated' AND used > 0")
        cursor.execute("UPDATE defaults_item SET amount = amount + 1 WHERE purpose = 'default-collateral'")
    assert len(funded.faults()) == 3


def test_what_if_two_default_runs_the_waterfall_in_turn_and_changes_nothing(funded):
    house = funded
    house.admit("ECHO", "EUR 40,000,000")
    house.tick()
    house.trade("DELTA", "ALPHA", 600 * MILLION, "2026-06-03")
    house.trade("ECHO", "ALPHA", 700 * MILLION, "2026-06-03")
    entries, risk = Entry.objects.count(), make_user(Role.RISK)
    both = {"first": "DELTA", "second": "ECHO"}
    answer = api_client(risk).get("/api/v1/defaults/what-if/", both).json()
    # A tenth of each position. ECHO has not contributed yet, and DELTA has used up the dedicated amount.
    assert answer["scenario"] == "Euro falls"
    assert [[Decimal(row["used"]) / M for row in each["layers"]] for each in answer["cascades"]] == [
        [30, 10, 10, 0, 10, 0, 0, 0],
        [40, 0, 0, 0, 25, 0, 5, 0],
    ]
    assert "Loss EUR 130,000,000.00" in words(signed_in(risk).get("/defaults/what-if/", both))
    assert "two different members" in words(
        signed_in(risk).get("/defaults/what-if/", both | {"second": "DELTA"})
    )
    assert Entry.objects.count() == entries
