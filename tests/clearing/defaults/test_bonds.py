from decimal import Decimal

import pytest

from clearing.defaults.bonds.dealing import undealt
from clearing.defaults.models import Auction, Bond, Burden, Due, Verdict, Waterfall
from rulebook.errors import Refused, Unreadable
from tests.defaulting import EXAMPLES, bid, load_bonds, terminate, times
from tests.house import MILLION
from tests.reading import words
from tests.uploading import load
from tests.users import api_client, signed_in

M = Decimal(MILLION)
POSITIONS = (EXAMPLES / "bond-positions.csv").read_text()


@pytest.fixture
def house(funded):
    terminate(funded)
    return funded


def cash(purpose):
    """In millions, by member, and only what the banks have confirmed."""
    paid = Due.objects.filter(purpose=purpose, payment__status="paid")
    return {each.member.code: each.amount / M for each in paid}


def test_bonds_are_auctioned_bought_and_settled_in_cash_and_poor_bidders_pay_first(house):
    load_bonds(house)
    bought, sold = Bond.objects.all()
    house.four_eyes("announce-bond-auction", bond=bought.pk, units=10, **times())
    auction = Auction.objects.get()
    assert [each.minimum for each in auction.participants.all()] == [5, 3, 2]
    with pytest.raises(Refused, match="cannot be replaced"):
        load_bonds(house)
    bid(house, "ALPHA", 5 * M, units=10)
    bid(house, "BRAVO", "4899999.99", units=3)
    house.go_to("2026-03-03 09:31")
    request = house.four_eyes("award-auction", auction=auction.pk)
    # Half of a risk of 4 % comes off the average of 5m. A unit's margin is 400,000.
    assert request.preview["notes"] == ["The reference price is EUR 4,900,000.00."]
    assert [(each.credits, each.debits, each.missed) for each in Verdict.objects.all()] == [
        (M, 0, 0),
        (0, 600_000, 0),
        (0, 0, 2),
    ]
    assert not Due.objects.exists()
    house.go_to("2026-03-03 09:40")
    assert cash("auction-price") == {"ALPHA": -50}
    assert cash("bond-contract") == {"ALPHA": Decimal("61.2"), "BRAVO": Decimal("40.8")}

    purchase = {"bond": sold.pk, "member": "BRAVO", "nominal": 20 * M, "last_price": "100"}
    with pytest.raises(Refused, match=r"100\.2 at most"):
        house.four_eyes("trade-bonds", **purchase, price="100.21")
    house.four_eyes("trade-bonds", **purchase, price="99")
    house.four_eyes("settle-bonds-in-cash", bond=sold.pk, last_price="100")
    # 15m and 5m at 100.2, less the 28.5m and 9.5m that they owed.
    assert cash("bond-cash-settlement") == {"ALPHA": Decimal("-13.47"), "CHARLIE": Decimal("-4.49")}
    assert cash("bond-trade") == {"BRAVO": Decimal("19.8")}

    house.four_eyes("apply-waterfall", member="DELTA")
    # 102 - 50, and 19.8 + 20.04 - 38. After 50m from the defaulter and the house, 3.84m is left.
    cascade = Waterfall.objects.get().cascade
    assert (cascade.loss, cascade.by_group) == (Decimal("53.84") * M, [("bonds", Decimal("53.84") * M)])
    burdens = {each.member.code: each for each in Burden.objects.all()}
    assert set(burdens) == {"BRAVO", "CHARLIE"}
    assert burdens["BRAVO"].contribution + burdens["CHARLIE"].contribution == Decimal("3.84") * M
    # CHARLIE has all of its part for bonds first, and BRAVO half. That exceeds its penalty of 800,000.
    assert burdens["CHARLIE"].contribution > 2 * burdens["BRAVO"].contribution
    assert burdens["CHARLIE"].penalty == 0
    assert house.faults() == {}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("XS0000000025,agencies,seller", "XS0000000026,agencies,seller", "line 4, isin: .* check digit"),
        ("cash taker", "taker", "line 3, side: .* is not one of buyer"),
        ("BRAVO", "DELTA", "line 3, counterparty: .* not the code of another member"),
        ("40800000,100", "40800000,101", "line 3, price: line 2 has another"),
        ("60000000", "-60000000", "line 2, nominal: write a positive number"),
        ("61200000", "61200000.001", "line 2, amount: .* more than 2 decimal places"),
        (",margin", ",margins", "no column for margin"),
    ],
)
def test_a_faulty_table_names_its_fault_and_leaves_the_earlier_one(house, old, new, message):
    load_bonds(house)
    with pytest.raises(Unreadable, match=message):
        load_bonds(house, POSITIONS.replace(old, new))
    assert [bond.nominal for bond in Bond.objects.all()] == [100 * M, 40 * M]


def test_either_table_comes_by_page_or_api(house):
    address = f"/defaults/{house['DELTA'].default_case.pk}/bonds/"
    dealers = (EXAMPLES / "bond-dealers.csv").read_bytes()
    assert (
        api_client(house.maker).post(f"/api/v1{address}", dealers, content_type="text/csv").status_code == 200
    )
    upload = POSITIONS.replace(",", ";").encode("utf-16")
    page = words(load(signed_in(house.maker), f"{address}upload/", upload))
    assert "4.00% EUR 100,000,000.00" in page
    assert "BRAVO in core sovereigns EUR 3,000,000.00" in page


def test_bonds_are_not_sold_to_a_winner_that_defaults_and_its_claim_waits_for_its_contracts(house):
    load_bonds(house)
    bought = Bond.objects.first()
    house.four_eyes("announce-bond-auction", bond=bought.pk, units=10, **times())
    bid(house, "BRAVO", 9 * M, units=4)
    house.go_to("2026-03-03 09:31")
    house.four_eyes("award-auction", auction=Auction.objects.get().pk)
    terminate(house, "BRAVO")
    house.go_to("2026-03-03 09:40")
    assert (Auction.objects.get().status, undealt(bought)) == ("settled", bought.nominal)
    assert not Due.objects.exists()
    with pytest.raises(Refused, match=f"BRAVO has transactions in {bought.isin} with DELTA"):
        house.four_eyes("apply-waterfall", member="BRAVO")


def test_a_member_whose_own_claim_is_final_cannot_be_a_counterparty(funded):
    terminate(funded)
    funded.four_eyes("apply-waterfall", member="DELTA")
    terminate(funded, "CHARLIE")
    with pytest.raises(Unreadable, match="difference claim against DELTA is determined"):
        load_bonds(funded, POSITIONS.replace("CHARLIE", "DELTA"))
