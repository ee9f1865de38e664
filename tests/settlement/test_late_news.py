"""What the banks say after the house has judged: late files, and reversals."""

from decimal import Decimal

import pytest

from clearing.payments.models import Break, Payment
from settlement.models import Failure
from tests.house import MILLION, money
from tests.remembering import remembered
from tests.settlement.books import alerts, book, millions
from tests.settlement.conftest import after_the_failure

OWED = 220 * MILLION


@remembered
def stepped_in():
    house = after_the_failure()
    house.four_eyes("step-in", day="2026-03-04")
    house.go_to("2026-03-04 14:00")
    return house


@pytest.fixture
def afternoon(db):
    return stepped_in()


def reverse(house, payment, booked_at):
    book(house, payment, -payment.amount, booked_at, reversal=True)
    house.four_eyes("resolve-break", number=Break.objects.get().pk, way="match", reference=payment.reference)


def test_a_late_payment_that_is_reversed_leaves_the_failure_and_the_penalty_as_they_were(failed):
    payment = Failure.objects.get().late_payment
    book(failed, payment, OWED, "2026-03-04 07:50")
    reverse(failed, payment, "2026-03-04 07:55")
    failure = Failure.objects.get()
    assert (failure.unpaid, failure.late_payment.status, failure.late_payment.amount) == (OWED, "open", OWED)
    assert millions("penalty", "2026-03-04") == {"ALPHA EUR": Decimal("-0.8")}


def test_a_debt_whose_payment_is_reversed_is_open_again_and_nothing_is_paid_to_its_member(afternoon):
    payment = Failure.objects.get().late_payment
    book(afternoon, payment, OWED, "2026-03-04 13:50")
    assert Failure.objects.get().state == "cleared"
    reverse(afternoon, payment, "2026-03-04 13:55")
    assert "ALPHA still owes USD 220,000,000.00" in alerts()
    afternoon.go_to("2026-03-05 08:00")
    assert Failure.objects.get(cycle__day="2026-03-05").money == money("USD 220,000,000")
    assert not afternoon.faults()


def test_a_pay_in_that_is_reversed_after_the_pay_out_becomes_a_debt(afternoon):
    reverse(afternoon, Payment.objects.get(purpose="pay-in", currency="EUR"), "2026-03-04 13:00")
    assert "BRAVO still owes EUR 200,000,000.00" in alerts()
    assert not afternoon.faults()


def test_a_debt_that_was_paid_before_the_next_cut_off_is_no_shortfall_however_late_we_hear(afternoon, cycle):
    payment = Failure.objects.get().late_payment
    afternoon.go_to("2026-03-05 07:35")
    assert "needs a decision" in alerts()
    book(afternoon, payment, OWED, "2026-03-05 07:00")
    afternoon.go_to("2026-03-05 10:30")
    assert (cycle("2026-03-05").status, alerts()) == ("settled", "")
    assert not afternoon.faults()
