import json
from decimal import Decimal

from clearing.defaults.close_out.reckoning import reckon
from clearing.margin.models import DailyCash
from clearing.trades.models import CashFlow, Transaction
from tests.defaulting import announce, bid, bidder, terminate, times
from tests.house import MILLION, swap_house
from tests.pledging import cover
from tests.users import api_client


def test_rate_swaps_are_auctioned_by_currency_and_their_cash_waits_for_the_claim(db):
    house = swap_house()
    house.swap("ois", "ALPHA", "BRAVO")
    house.trade("ALPHA", "CHARLIE", 1_000_000, "2026-06-03")
    margins = {each.group: each.additional_margin for each in cover(house).requirement.groups}
    case = terminate(house, "ALPHA")
    assert [(each.group, each.unit) for each in case.frozen.all()] == [
        ("currency", "EURUSD"),
        ("interest-rate", "EUR"),
    ]

    auction = announce(house, member="ALPHA", unit="EUR", maximum_spread="100", **times("2026-03-02"))
    assert (auction.currency, auction.unit_margin) == ("EUR", margins["interest-rate"].amount)
    assert [each.member.code for each in auction.participants.all()] == ["BRAVO"]
    rows = api_client(bidder(house, "BRAVO")).get(f"/api/v1/auctions/{auction.pk}/portfolio/").json()
    assert sorted(row["side"] for row in rows) == ["buy", "sell"]
    assert json.loads(rows[0]["terms"])
    assert "alpha" not in str(rows).lower()
    assert bid(house, "BRAVO", -5, price_b=Decimal(5)).status == "standing"

    house.go_to("2026-03-03 07:10")
    own, other = (DailyCash.objects.get(pool__code=f"{code}-OWN") for code in ("ALPHA", "BRAVO"))
    assert (own.payment, other.payment.amount) == (None, abs(own.amount))
    assert next(iter(reckon(case, house.now).nettings.values())).results["interest-rate"] == own.amount
    assert house.faults() == {}


def test_a_fee_that_is_instructed_two_days_ahead_stays_behind_and_the_house_stays_flat(db):
    house = swap_house()
    fee = {"fee": 100 * MILLION, "fee_payer": "payer", "fee_date": "2026-03-05"}
    house.swap("ois", currency="JPY", start_date="2026-03-05", **fee)
    terminate(house, "ALPHA")
    house.go_to("2026-03-04 09:00")
    house.four_eyes(
        "trade-portfolio", member="ALPHA", unit="JPY", counterparty="CHARLIE", percent=100, price=-7
    )
    house.go_to("2026-03-04 23:30")
    fees = CashFlow.objects.filter(kind="fee")
    assert set(fees.values_list("transaction__pool__code", flat=True)) == {"ALPHA-OWN", "BRAVO-OWN"}
    assert house.faults() == {}


def test_what_no_auction_covers_is_allocated_by_the_margin_in_each_product_type(db):
    house = swap_house()
    house.swap("ois", "ALPHA", "BRAVO")
    house.swap("irs", "ALPHA", "CHARLIE")
    house.go_to("2026-03-02 12:05")
    terminate(house, "ALPHA")
    for hour in (13, 14):
        auction = announce(house, member="ALPHA", unit="EUR", **times("2026-03-02", hour))
        house.go_to(f"2026-03-02 {hour}:31")
        house.four_eyes("award-auction", auction=auction.pk)
    house.four_eyes("allocate-portfolio", member="ALPHA", unit="EUR")
    taken = Transaction.objects.filter(trade=None).values_list("pool__code", "contract__product")
    assert sorted(taken) == [("BRAVO-OWN", "ois"), ("CHARLIE-OWN", "irs")]
    assert house.faults() == {}
