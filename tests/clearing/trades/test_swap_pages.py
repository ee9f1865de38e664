from decimal import Decimal
from math import exp

import pytest

from backoffice.access.roles import Role
from backoffice.clock import clock
from clearing.trades.models import Transaction
from tests.house import SWAP_CURVES, at, swap_house
from tests.reading import rows, words
from tests.remembering import remembered
from tests.users import api_client, make_user, signed_in


@remembered
def dealt_house():
    """ALPHA has bought all of these from BRAVO. The clock ends on Wednesday 4 March at 09:00."""
    house = swap_house()
    house.swap("irs", trade_id="IRS", fee="1000", fee_payer="receiver", fee_date="2026-03-04")
    house.swap("ois", trade_id="OIS", start_date="2026-03-02", end_date="2027-03-02")
    for product in ("basis", "fra", "zcis", "xccy"):
        house.swap(product, trade_id=product.upper())
    house.swap("irs", trade_id="BAD", index="EUR-<b>MADE-UP</b>", end_date="2028-05-04")
    house.go_to("2026-03-04 09:00")
    return house


@pytest.fixture
def house(db):
    return dealt_house()


def side(name, which="buy"):
    return Transaction.objects.get(trade__trade_id=name, side=which)


def read(house, name, what, which="buy"):
    return api_client(house.maker).get(f"/api/v1/transactions/{side(name, which).pk}/{what}/").json()


def test_payments_are_instructed_known_or_forecast_and_name_their_fixings(house):
    fee, fixed, *later = read(house, "IRS", "payments")["payments"]
    assert (fee["kind"], fee["amount"], fee["certainty"]) == ("fee", "1000.00", "instructed")
    # 100m at 2.2 % for 184 days.
    assert (fixed["amount"], fixed["certainty"]) == ("1124444.44", "known")
    assert fixed["fixings"] == [
        {"series": "EURIBOR-6M", "day": "2026-03-02", "level": "2.2", "stands_in": False}
    ]
    known, forecast = later[:2]
    assert (known["amount"], known["certainty"]) == ("-2000000.00", "known")
    # The curve is flat at a continuous 2.2 %, and the period has 181 days.
    growth = exp(0.022 * 181 / 365) - 1
    assert float(forecast["amount"]) == pytest.approx(1e8 * growth, abs=0.01)
    assert float(forecast["periods"][0]["rate_percent"]) == round(100 * growth * 360 / 181, 4)
    assert (forecast["certainty"], forecast["next_fixing"]["day"]) == ("forecast", "2026-09-02")


@pytest.mark.parametrize("name", ["IRS", "OIS", "BASIS", "FRA", "ZCIS", "XCCY"])
def test_present_values_add_up_to_the_value_and_the_seller_sees_the_opposite(house, name):
    lines = read(house, name, "payments")["payments"]
    buyers, sellers = (
        Decimal(read(house, name, "value", each)["present_value"]["amount"]) for each in ("buy", "sell")
    )
    assert buyers == -sellers != 0
    assert abs(sum(Decimal(line["present_value"] or 0) for line in lines) - buyers) <= Decimal("0.01") * len(
        lines
    )
    opposite = read(house, name, "payments", "sell")["payments"]
    assert [-Decimal(line["amount"]) for line in opposite] == [Decimal(line["amount"]) for line in lines]


@pytest.mark.parametrize(
    ("name", "curve"), [("IRS", "EURIBOR-6M"), ("OIS", "ESTR"), ("ZCIS", "HICPXT"), ("XCCY", "SOFR")]
)
def test_a_curves_sensitivities_add_up_to_what_a_rise_of_its_quotes_brings(house, name, curve):
    before = read(house, name, "value")
    house.curves({curve: Decimal(SWAP_CURVES[curve]) + Decimal("0.01")})
    gain = float(read(house, name, "value")["present_value"]["amount"]) - float(
        before["present_value"]["amount"]
    )
    [own] = [each for each in before["curves"] if each["curve"] == curve]
    assert float(own["total"]) == pytest.approx(gain, rel=1e-3)
    assert own["by_tenor"]["5Y"] == "0.00"


def test_a_member_sees_its_own_side_alone_and_staff_choose(house):
    bravo = signed_in(make_user(Role.MEMBER_USER, member=house["BRAVO"]))
    address, bought, sold = side("IRS").trade.get_absolute_url(), side("IRS").pk, side("IRS", "sell").pk
    for client, asked, shown in (
        (bravo, "buy", sold),
        (signed_in(house.maker), "sell", sold),
        (signed_in(house.maker), "", bought),
    ):
        assert f"/transactions/{shown}/payments/" in client.get(address, {"side": asked}).text
    assert "EUR -1,124,444.44 Known" in words(bravo.get(f"/transactions/{sold}/payments/"))
    assert "EURIBOR-6M curve up 1 bp EUR -" in words(bravo.get(f"/transactions/{sold}/value/"))
    assert bravo.get(f"/transactions/{bought}/value/").status_code == 404


def test_without_a_curve_known_amounts_still_show(house):
    house.stage.quotes = {name: value for name, value in house.stage.quotes.items() if "EURIBOR" not in name}
    house.set_parameters(market_data_age_days=1)
    clock.move(at("2026-03-06 09:00"))
    house.quote()
    client, key = signed_in(house.maker), side("IRS").pk
    told = words(client.get(f"/transactions/{key}/payments/"))
    assert "EUR 1,124,444.44 Known" in told
    assert "— Forecast" in told
    assert "cannot be valued now" in words(client.get(f"/transactions/{key}/value/"))


def test_a_rejected_swap_shows_its_terms_as_text(house):
    client = signed_in(house.maker)
    [rejected] = client.get("/api/v1/trades/?status=rejected").json()["results"]
    told = words(client.get(f"/trades/{rejected['id']}/"))
    assert "Term ALPHA pays BRAVO pays" in told
    assert "Rate 2 % EUR-<b>MADE-UP</b> 6M" in told
    assert "Front stub Until 2026-05-04" in told


def test_swaps_are_found_by_currency_index_and_end(house):
    client = signed_in(house.maker)

    def found(**filters):
        return [row.split()[0] for row in rows(client.get("/trades/", filters))]

    assert found(currency="USD") == found(index="SOFR") == ["XCCY"]
    assert found(ends_by="2027-03-02") == ["FRA", "OIS"]
    assert "2 % fixed against EUR-EURIBOR 6M" in rows(client.get("/trades/", {"q": "IRS"}))[0]
