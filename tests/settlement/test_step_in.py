import json
from decimal import Decimal

import pytest

from backoffice.approvals import four_eyes
from backoffice.notices.models import Notice
from clearing.payments.models import Payment
from rulebook.errors import Refused
from settlement import lines
from settlement.incidents.house_position import open_position
from settlement.models import Charge, Drawing, Failure, StepIn
from tests.house import MILLION, money
from tests.settlement.books import alerts, millions
from tests.users import make_user

DAY = {"day": "2026-03-04"}
DEALER = {"payee_bic": "AAAADEFF", "payee_account": "12345", "payee_bank_bic": "BBBBDEFF"}


def ask(house, action="step-in", **arguments):
    return four_eyes.ask(action, DAY | arguments, reason="Test", maker=house.maker, now=house.now)


def approve(house, request):
    return four_eyes.approve(request.pk, approver=house.approver, now=house.now)


def test_there_is_no_step_in_before_the_cut_off(eve):
    with pytest.raises(Refused, match="no shortfall"):
        ask(eve)


def test_money_that_arrives_in_between_sends_the_plan_back_and_the_member_stays_late(failed):
    request = ask(failed)
    failed.stage.pay_late(failed["ALPHA"], "USD", Decimal(110 * MILLION))
    failed.tick()
    assert approve(failed, request).status == "returned"
    failed.four_eyes("step-in", **DAY)
    failed.go_to("2026-03-04 10:30")
    assert millions("swap_line_drawn", "2026-03-04") == {"BRAVO USD": 55, "CHARLIE USD": 55}
    assert "ALPHA EUR" not in millions("cls", "2026-03-04")
    assert not failed.faults()


def test_of_two_plans_for_one_gap_only_the_first_is_carried_out(failed):
    first, second = ask(failed), ask(failed, lines=json.dumps({"USD": {"BRAVO": "220000000"}}))
    assert [approve(failed, each).status for each in (second, first)] == ["approved", "returned"]
    assert Drawing.objects.get().drawn == money("USD 220,000,000")


@pytest.mark.parametrize(
    "given", ['{"USD": {"BRAVO": 1.5}}', '{"JPY": {}}', "[1]", '{"USD": 5}', '{"USD": {"B": "-1"}}']
)
def test_a_malformed_split_is_refused_by_its_field(failed, given):
    with pytest.raises(Refused, match=r"^Lines: "):
        ask(failed, lines=given)


def test_a_line_is_free_again_only_when_its_far_leg_has_settled(failed, cycle):
    failed.four_eyes("step-in", **DAY)
    assert "Pay USD 110,000,000.00" in Notice.objects.filter(member__code="CHARLIE").first().body
    failed.go_to("2026-03-04 14:00")
    assert "ALPHA still owes USD 220,000,000.00 from 2026-03-04: It is a ground for termination" in alerts()
    failed.stage.pay_late(failed["ALPHA"], "USD")
    failed.go_to("2026-03-05 10:29")
    assert lines.free_lines(cycle("2026-03-05"))["USD"]["BRAVO"] == 140 * MILLION
    failed.go_to("2026-03-05 10:31")
    assert lines.free_lines(cycle("2026-03-05"))["USD"]["BRAVO"] == 250 * MILLION
    assert (alerts(), Failure.objects.get().state) == ("", "cleared")


def test_a_late_payment_just_before_the_next_cut_off_still_frees_what_was_withheld(failed):
    failed.four_eyes("step-in", **DAY)
    failed.go_to("2026-03-05 07:25")
    failed.stage.pay_late(failed["ALPHA"], "USD")
    failed.go_to("2026-03-05 10:30")
    assert (millions("cls", "2026-03-05")["ALPHA EUR"], Failure.objects.count()) == (200, 1)


def test_a_missed_far_leg_has_the_swap_line_penalty_and_is_no_ground_for_termination(failed):
    failed.four_eyes("step-in", **DAY)
    failed.go_to("2026-03-04 14:00")
    failed.stage.pay_late(failed["ALPHA"], "USD")
    failed.go_to("2026-03-05 06:00")
    failed.fail("CHARLIE", "EUR", pays=MILLION)
    failed.go_to("2026-03-05 08:00")
    failed.four_eyes("step-in", day="2026-03-05")
    failed.go_to("2026-03-05 12:00")
    penalty = Charge.objects.get(member__code="CHARLIE", day="2026-03-05")
    assert (penalty.purpose, penalty.money) == ("swap-line-penalty", money("GBP -352,000"))
    assert (
        "CHARLIE still owes EUR 99,000,000.00 from 2026-03-05: A missed swap-line leg is no ground"
        in alerts()
    )
    assert Drawing.objects.get(member__code="CHARLIE").status == "drawn"
    assert not failed.faults()


@pytest.fixture
def paid_in_euros(failed):
    failed.own_funds("EUR 500,000,000")
    failed.go_to("2026-03-04 10:40")
    with pytest.raises(Refused, match="swap lines closed at 10:30"):
        ask(failed, lines=json.dumps({"USD": {"BRAVO": "1"}}))
    failed.four_eyes("step-in", **DAY)
    return failed


def test_after_half_past_ten_the_lines_are_closed_and_the_rest_is_marked_late(paid_in_euros):
    house = paid_in_euros
    assert (StepIn.objects.get().late, Drawing.objects.count()) == (True, 0)
    assert millions("cls", "2026-03-04") == {}  # BRAVO's own euros have come back to it.
    house.go_to("2026-03-04 10:50")
    house.quote(EURUSD="1.09")
    house.go_to("2026-03-04 11:01")
    assert millions("currency_difference", "2026-03-04") == {"BRAVO USD": 2}
    assert millions("failure_costs", "2026-03-04") == {"ALPHA USD": -2}


def test_the_houses_position_stays_visible_until_it_is_closed_and_its_loss_charged(paid_in_euros):
    house = paid_in_euros
    sale = {
        "currency": "USD",
        "amount": 220 * MILLION,
        "bought_currency": "EUR",
        "bought_amount": 199 * MILLION,
    }
    with pytest.raises(Refused, match="not final"):
        house.four_eyes("close-position", **sale, **DEALER)
    house.stage.pay_late(house["ALPHA"], "USD")
    house.tick()
    assert "open currency position: EUR -200,000,000.00, USD 220,000,000.00" in alerts()
    house.four_eyes("close-position", **sale, **DEALER)
    assert open_position() == {"EUR": money("EUR -1,000,000")}
    house.four_eyes("write-off-position", currency="EUR", member="ALPHA")
    assert (alerts(), millions("failure_costs", "2026-03-04")) == ("", {"ALPHA EUR": -1})
    assert not house.faults()


def test_a_claim_is_collected_from_the_late_member_and_only_then_paid_on(paid_in_euros):
    house, claim = paid_in_euros, DAY | {"currency": "USD", "amount": "5000", "description": "Overdraft"}

    def claimed_by(code):
        maker = make_user("member-user", member=house[code])
        return four_eyes.ask("claim-costs", claim, reason="Invoice 7", maker=maker, now=house.now)

    with pytest.raises(Refused, match="no payment of CHARLIE"):
        claimed_by("CHARLIE")
    house.fail("ALPHA", "USD", "claim")
    request = claimed_by("BRAVO")
    assert "ALPHA" not in str(approve(house, request).preview)
    house.tick()
    debit = Payment.objects.get(purpose="claim")
    house.fail("ALPHA", "USD", "claim", pays=5000)
    house.four_eyes("send-order-again", reference=debit.reference)
    assert Payment.objects.get(purpose="claim", member__code="BRAVO").received == money("USD 5,000")


def test_other_costs_are_charged_only_to_a_member_that_was_late(failed):
    costs = DAY | {"currency": "EUR", "amount": MILLION, "description": "Legal fees"}
    with pytest.raises(Refused, match="BRAVO was not late"):
        failed.four_eyes("charge-failure-costs", member="BRAVO", **costs)
    failed.four_eyes("charge-failure-costs", member="ALPHA", **costs)
    assert millions("failure_costs", "2026-03-04") == {"ALPHA EUR": -1}


def test_own_funds_fill_the_gap_of_a_missed_near_leg_only_under_a_new_plan(failed, cycle):
    failed.own_funds("USD 300,000,000")
    failed.fail("CHARLIE", "USD", "near-leg-in")
    failed.four_eyes("step-in", own_funds=json.dumps({"USD": "0"}), **DAY)
    failed.go_to("2026-03-04 10:30")
    assert "CHARLIE has missed its near leg of USD 110,000,000.00" in alerts()
    failed.four_eyes("step-in", **DAY)
    assert (cycle().status, StepIn.objects.last().own_funds) == ("settled", {"USD": "110000000.00"})
