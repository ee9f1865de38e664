"""DELTA has bought EUR 200m for June from ALPHA, and sold EUR 50m for September to BRAVO."""

from datetime import date
from decimal import Decimal

import pytest

from backoffice.notices.models import Alert, Notice
from clearing.defaults.cases import book
from clearing.defaults.models import Auction, Case, Due, Measure, Waterfall
from clearing.margin.pricing import Pricing
from clearing.market.models import Snapshot
from rulebook.errors import Refused
from tests.defaulting import announce, bid, notionals, terminate, times
from tests.house import MILLION
from tests.reading import words
from tests.users import api_client, signed_in

JUNE, SEPTEMBER = "2026-06-03", "2026-09-03"
UNIT = {"member": "DELTA", "unit": "EURUSD"}


def hedge(house, **changes):
    ticket = {"pair": "EURUSD", "side": "sell", "amount": 100 * MILLION, "rate": "1.10", "value_date": JUNE}
    return house.four_eyes(
        "hedge-with-forward", member="DELTA", **{"counterparty": "BRAVO"} | ticket | changes
    )


def award(house, until="09:40"):
    house.go_to("2026-03-03 09:31")
    house.four_eyes("award-auction", auction=Auction.objects.first().pk)
    house.go_to(f"2026-03-03 {until}")


def dues():
    return [(each.member.code, each.currency, each.amount) for each in Due.objects.order_by("pk")]


def test_a_hedge_and_an_independent_trade_show_the_risk_before_and_after(defaulted):
    house, case = defaulted, Case.objects.get()
    house.admit("ECHO", "EUR 1,000")
    for changes, cause in (
        ({"counterparty": "ECHO"}, "ECHO-OWN would need"),
        ({"counterparty": "DELTA"}, "DELTA"),
        ({"counterparty": ""}, "Either name the counterparty"),
        ({"counterparty": "", "allocate": True}, "Auction EURUSD first"),
        ({"value_date": "2026-06-06"}, "business day"),
        ({"pair": "GBPUSD"}, "nothing in GBPUSD"),
    ):
        with pytest.raises(Refused, match=cause):
            hedge(house, **changes)

    preview = hedge(house).preview
    house.four_eyes("trade-portfolio", **UNIT, counterparty="CHARLIE", percent=20, price=-30_000)
    hedged, traded = Measure.objects.all()
    assert hedged.margin_before == pytest.approx(case.frozen.get().margin, abs=100)
    assert hedged.margin_before > 2 * hedged.margin_after
    assert preview["changes"][0]["after"] == f"USD {hedged.margin_after:,}"
    assert traded.margin_before == hedged.margin_after > traded.margin_after > 0
    assert notionals("DELTA") == {JUNE: 80, SEPTEMBER: -40}
    assert notionals("CHARLIE") == {JUNE: 20, SEPTEMBER: -10}
    assert dues() == [("CHARLIE", "USD", 30_000)]
    assert f"{traded.margin_after:,}" in words(signed_in(house.maker).get(case.get_absolute_url()))
    shown = api_client(house.maker).get(f"/api/v1/defaults/{case.pk}/").json()["measures"][1]
    assert (shown["takers"], shown["margin_after"]) == (["CHARLIE"], str(traded.margin_after))
    assert house.faults() == {}

    # What events have started counts as business, and what they have ended no longer does.
    today = date(2026, 3, 3)
    business = book.business(today, today, Pricing.at(house.now).market.rates)
    own = house["DELTA"].agreements.get().pk, book.UNITS["EURUSD"]
    assert business[own][1] == (160 + 40 + 80) * MILLION * Decimal("1.10")

    announce(house)
    with pytest.raises(Refused, match="must stay as it is"):
        hedge(house)


def test_unsold_units_go_to_a_non_bidder_or_are_settled_in_cash_at_the_best_bid(defaulted):
    house = defaulted
    auction = announce(house, units=10).pk
    minimums = {each.member.code: each.minimum for each in Auction.objects.get().participants.all()}
    assert minimums == {"ALPHA": 6, "BRAVO": 5, "CHARLIE": 1}
    bid(house, "ALPHA", -1000, units=2)
    bid(house, "ALPHA", -3000, units=3)
    award(house)
    assert notionals("DELTA") == {JUNE: 100, SEPTEMBER: -25}

    # ALPHA has missed one unit, BRAVO five and CHARLIE one.
    house.four_eyes("settle-residual-units", auction=auction, member="CHARLIE")
    with pytest.raises(Refused, match="CHARLIE bears no share"):
        house.four_eyes("settle-residual-units", auction=auction, member="CHARLIE")
    assert notionals("CHARLIE") == {JUNE: Decimal("14.28571429"), SEPTEMBER: Decimal("-3.57142857")}
    house.four_eyes("charge-residual-exposure", auction=auction, exposure=600)
    assert dues() == [
        ("ALPHA", "USD", 11_000),
        ("CHARLIE", "USD", Decimal("714.29")),
        ("ALPHA", "EUR", -100),
        ("BRAVO", "EUR", -500),
    ]

    house.four_eyes("settle-portfolio-in-cash", **UNIT)
    assert (notionals("DELTA"), Measure.objects.last().price_source) == ({}, "auction")
    # Thirty sevenths of a unit were left, and the best bid asked USD 1,000 for one.
    assert sum(amount for *_, amount in dues()[4:]) == pytest.approx(Decimal("4285.71"), abs=Decimal("0.02"))
    told = Notice.objects.filter(member=house["BRAVO"], subject__startswith="Notice: Cash settlement").get()
    assert "in BRAVO-P1" in told.body
    assert "ALPHA" not in told.body
    assert house.faults() == {}


def test_a_taker_is_told_both_legs_of_an_fx_swap(funded):
    funded.trade("DELTA", "ALPHA", MILLION, JUNE, far_rate="1.12", far_value_date=SEPTEMBER)
    terminate(funded)
    funded.four_eyes("trade-portfolio", **UNIT, counterparty="BRAVO", percent=100, price=0)
    assert (
        f"Buys EUR 1,000,000.00 for USD 1,100,000.00 on {JUNE}, "
        f"and sells EUR 1,000,000.00 for USD 1,120,000.00 on {SEPTEMBER}"
    ) in Notice.objects.get(subject__startswith="Notice: Independent trade").body


def test_the_units_of_a_winner_that_defaults_before_the_settlement_stay_in_the_portfolio(auctioning):
    house = auctioning
    bid(house, "BRAVO", -5)
    award(house, "09:35")
    terminate(house, "BRAVO")
    house.go_to("2026-03-03 09:40")
    assert (notionals("DELTA"), dues()) == ({JUNE: 200, SEPTEMBER: -50}, [])
    assert not Alert.objects.filter(key__startswith="auction").exists()
    assert announce(house, **times(hour=10)).status == "announced"


def test_a_non_bidder_takes_its_share_of_the_unsold_units_and_none_of_a_defaulted_winners(defaulted):
    house = defaulted
    house.admit("ECHO")
    auction = announce(house, units=10).pk
    house.four_eyes("invite-bidder", auction=auction, member="ECHO", undertaken=True)
    bid(house, "ECHO", -1000, units=2)
    bid(house, "ALPHA", -1000, units=2)
    award(house, "09:35")
    terminate(house, "ECHO")
    house.go_to("2026-03-03 09:40")
    assert notionals("DELTA")[JUNE] == 160
    # Six units of 20m are unsold. ALPHA has missed four, BRAVO five and CHARLIE one.
    house.four_eyes("settle-residual-units", auction=auction, member="CHARLIE")
    assert notionals("DELTA")[JUNE] == 148
    house.four_eyes("settle-residual-units", auction=auction, member="BRAVO")
    assert notionals("DELTA")[JUNE] == 88

    final = {"loss": 0, "uncovered": 0, "penalties_used": 0, "applied_at": house.now}
    Waterfall.objects.create(case=terminate(house, "ALPHA"), fix=Snapshot.objects.first(), **final)
    with pytest.raises(Refused, match="the most that it can be asked for"):
        house.four_eyes("charge-residual-exposure", auction=auction, exposure=600)
