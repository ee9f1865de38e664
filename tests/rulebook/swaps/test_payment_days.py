from dataclasses import replace

import pytest

from rulebook.calendars import Calendars
from rulebook.swaps.payments import FeePayment
from rulebook.swaps.settling import owed
from tests.rulebook.swaps.examples import (
    NOTHING,
    adjustment,
    day,
    payments,
    swap,
    with_fee,
)


def test_a_rate_swap_pays_on_the_next_target_day_without_interest():
    terms = swap("ois", "GBP", start_date="2025-05-01", end_date="2026-05-01")
    assert [(each.scheduled, each.day) for each in payments(terms)] == [
        (day("2026-05-01"), day("2026-05-04"))
    ] * 2


def test_a_sudden_holiday_moves_a_payment_forward_and_leaves_its_period_alone():
    terms = swap("ois", "GBP", start_date="2025-06-30", end_date="2026-06-30")
    coupon = payments(terms, payer="A", closed=[("GBLO", "2026-06-30")])[0]
    assert (coupon.day, coupon.accruals[0].period.end) == (day("2026-07-01"), day("2026-06-30"))


def test_a_fee_is_paid_on_its_day_or_else_at_maturity():
    (undated,), (dated,) = (payments(with_fee(swap("irs"), on=on), FeePayment) for on in (None, "2026-04-03"))
    assert (undated.day, dated.day, dated.amount(NOTHING)) == (day("2028-03-20"), day("2026-04-07"), 100)
    adjusted = replace(
        swap("irs"),
        fees=(
            replace(
                with_fee(swap("irs"), on="2026-04-03").fees[0], adjustment=adjustment("EUTA", how="PRECEDING")
            ),
        ),
    )
    assert payments(adjusted, FeePayment)[0].day == day("2026-04-02")


@pytest.mark.parametrize(
    ("currency", "novation", "count"),
    [("EUR", "2027-03-18", 5), ("EUR", "2027-03-19", 3), ("NOK", "2027-03-17", 5), ("NOK", "2027-03-18", 3)],
)
def test_payments_that_are_due_by_novation_stay_bilateral_and_a_day_longer_in_slow_currencies(
    currency, novation, count
):
    terms = swap("irs", currency)
    assert len(owed(payments(terms), terms, day(novation), Calendars())) == count
