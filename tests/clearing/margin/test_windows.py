from math import exp, sqrt

import pytest

from backoffice.notices.models import Alert
from clearing.margin.models import Assessment, MarginCall
from clearing.market.history import scenarios_of
from clearing.payments import issuing
from clearing.payments.models import HouseAccount, Payment
from rulebook.errors import Refused
from rulebook.frankfurt import time_of
from tests.clearing.novation.records import outcome
from tests.house import MILLION


def require(house, above_cash, code="ALPHA"):
    house.four_eyes("set-supplementary-margin", pool=f"{code}-OWN", amount=(5000 + above_cash) * MILLION)


def calls():
    made = MarginCall.objects.order_by("pk")
    return [
        f"{time_of(call.assessment.at):%H:%M} {call.payment.money} {call.payment.status}" for call in made
    ]


def is_barred(house):
    return "margin-call" in outcome(house.trade("ALPHA", "BRAVO", 1, "2026-06-04"))


def test_a_call_is_the_lower_of_the_reported_and_the_present_shortfall_and_the_last_takes_all(house):
    for when, above_cash in (("11:00", 5), ("12:30", 8), ("14:30", 7), ("18:30", 11)):
        house.go_to(f"2026-03-02 {when}")
        require(house, above_cash)
    require(house, 1, "CHARLIE")
    house.go_to("2026-03-02 22:30")
    assert calls() == [
        "13:00 EUR 5,000,000.00 paid",
        "15:00 EUR 2,000,000.00 paid",
        "22:30 USD 4,400,000.00 paid",
        "22:30 USD 1,250,000.00 paid",
    ]
    assert not house.faults()


def test_the_requirement_equals_a_recomputation_from_the_stored_scenarios(house):
    house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-03-23", rate="1.12")
    house.trade("BRAVO", "ALPHA", 200 * MILLION, "2026-03-24", pair="GBPUSD")
    house.go_to("2026-03-02 12:00")
    found = Assessment.objects.get(pool__code="ALPHA-OWN")
    # Both dates lie within a month, so only each curve's first term counts.
    first, second = 21 / 365, 22 / 365
    losses = [
        -110e6 * (exp(move[0] - move[2] * first) - 1)
        + 112e6 * (exp(-move[12] * first) - 1)
        + 250e6 * (exp(move[1] - move[7] * second) - 1)
        - 250e6 * (exp(-move[12] * second) - 1)
        for move in scenarios_of(found.scenario_set).moves
    ]
    filtered, stressed = sorted(losses[:750])[-4], sorted(losses[750:])[-2]
    euros = max(filtered, 0.75 * filtered + 0.25 * stressed) / 1.1
    assert float(found.value_at_risk) == pytest.approx(euros, abs=0.01)
    assert float(found.size_add_on) == pytest.approx(euros * (sqrt(1 + 360e6 / 25e9) - 1), abs=0.01)
    assert str(found.unpaid_loss) == "1818181.82"
    # 23 March is the fifteenth business day, so the larger payment on the next is not yet counted.
    assert str(found.settlement_compensation) == "101818.18"


def test_an_unconfirmed_debit_is_not_called_twice_and_bars_novation_after_an_hour(house):
    house.fail("ALPHA", "EUR", "margin-call", silently=True)
    require(house, 5)
    house.go_to("2026-03-02 13:59:59")
    assert not is_barred(house)
    house.go_to("2026-03-02 14:00")
    assert is_barred(house)
    require(house, 6)
    house.go_to("2026-03-02 19:00")
    assert calls() == ["13:00 EUR 5,000,000.00 open", "19:00 USD 1,100,000.00 paid"]
    assert is_barred(house)


def test_a_debit_that_a_deposit_has_made_good_is_no_longer_on_its_way(house):
    house.fail("ALPHA", "EUR", "margin-call", silently=True)
    require(house, 5)
    house.go_to("2026-03-02 14:10")
    house.deposit("ALPHA", 5 * MILLION)
    house.tick()
    assert not is_barred(house)
    require(house, 8)
    house.go_to("2026-03-02 19:00")
    assert calls() == ["13:00 EUR 5,000,000.00 replaced", "19:00 USD 3,300,000.00 paid"]


def test_a_refused_debit_bars_novation_until_deposits_have_brought_all_of_it(house):
    house.fail("ALPHA", "EUR", "margin-call")
    require(house, 5)
    house.go_to("2026-03-02 13:00")
    require(house, -100)
    for amount in ("4999999.99", "0.01"):
        assert is_barred(house)
        assert Alert.objects.filter(key__startswith="margin-call:", cleared_at=None).count() == 1
        house.deposit("ALPHA", amount)
        house.tick()
    assert outcome(house.trade("ALPHA", "BRAVO", 1, "2026-06-04")) == "novated"
    assert not Alert.objects.filter(key__startswith="margin-call:", cleared_at=None)


def test_a_refused_debit_is_called_again_and_paying_that_call_lifts_the_bar(house):
    house.fail("ALPHA", "EUR", "margin-call")
    require(house, 5)
    house.go_to("2026-03-02 14:30")
    assert is_barred(house)
    house.fail("ALPHA", "EUR", "margin-call", pays=5 * MILLION)
    house.go_to("2026-03-02 15:01")
    assert calls() == ["13:00 EUR 5,000,000.00 refused", "15:00 EUR 5,000,000.00 paid"]
    assert not is_barred(house)


def test_a_member_that_cannot_be_debited_raises_an_alert_and_the_others_are_called(house):
    HouseAccount.objects.filter(currency="GBP").update(current=False)
    require(house, 5, "CHARLIE")
    require(house, 2, "BRAVO")
    house.go_to("2026-03-02 13:00")
    assert calls() == ["13:00 EUR 2,000,000.00 paid"]
    assert Alert.objects.get(cleared_at=None).title == "CHARLIE-OWN cannot be called for GBP 5,000,000.00"


def test_a_call_for_more_does_not_make_good_the_debit_that_it_took_to_be_on_its_way(house):
    house.fail("ALPHA", "EUR", "margin-call", silently=True)
    require(house, 5)
    house.go_to("2026-03-02 13:10")
    require(house, 8)
    house.fail("ALPHA", "EUR", "margin-call", pays=3 * MILLION)
    house.go_to("2026-03-02 15:30")
    issuing.close(MarginCall.objects.last().payment, Payment.Status.REFUSED)
    house.tick()
    assert calls() == ["13:00 EUR 5,000,000.00 refused", "15:00 EUR 3,000,000.00 paid"]
    assert is_barred(house)
    with pytest.raises(Refused, match="could take it twice"):
        house.four_eyes("send-order-again", reference=MarginCall.objects.last().payment.reference)


def test_one_deposit_does_not_make_two_calls_good(house):
    house.fail("ALPHA", "EUR", "margin-call", silently=True)
    require(house, 5)
    house.go_to("2026-03-02 13:10")
    require(house, 8)
    house.go_to("2026-03-02 16:10")
    for amount in (5, 3):
        assert is_barred(house)
        house.deposit("ALPHA", amount * MILLION)
        house.tick()
    assert not MarginCall.objects.filter(made_good_at=None).exists()
