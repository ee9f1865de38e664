"""ALPHA-OWN starts with collateral of EUR 149m: 100m in cash, and 50m of a bond at a haircut of 2 %."""

from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied
from django.db import DatabaseError, transaction

from backoffice.access.roles import Role
from backoffice.clock import clock
from clearing.collateral.models import Booking, Delivery, Movement
from clearing.movements import asking, progress
from clearing.payments import issuing
from clearing.payments.models import Payment
from demo import banks, firms
from rulebook.errors import Conflict, Refused
from settlement.losses.holdings import cash_at_risk
from tests.clearing.novation.records import outcome
from tests.house import MILLION, money
from tests.pledging import (
    BUND,
    GILT,
    admit_bond,
    approve,
    ask,
    change,
    confirm,
    cover,
    deposit,
    fresh,
    held,
    require,
)
from tests.users import make_user


def test_a_deposit_counts_only_once_it_is_approved_and_has_arrived(house):
    cash, bonds = (ask(house, "deposit", coming=(asset, 11 * MILLION)) for asset in ("GBP", GILT))
    house.tick()
    approve(house, cash), approve(house, bonds)
    assert cover(house).collateral == money("EUR 149,000,000")
    house.tick()
    # GBP 11m is EUR 12.5m, and 11.5m after 8 %. The bond stands at 88.
    assert cover(house).collateral == money("EUR 170,620,000")
    assert (fresh(cash).status, fresh(bonds).status) == ("settled", "settled")
    assert not house.faults()


def test_what_cannot_count_or_cannot_be_moved_is_not_taken(house):
    own_issue = firms.isin(103)
    admit_bond(house, own_issue, issuer_lei=house["ALPHA"].lei)
    for asset, quantity, why in (
        (own_issue, 1000, "own issue"),
        (firms.isin(104), 1000, "not among the securities"),
        ("JPY", 1, "JPY is not eligible"),
        ("CHF", 1, "no CHF account"),
        (BUND, 1500, "multiples of 1,000"),
        ("EUR", 0, "more than nothing"),
    ):
        with pytest.raises(Refused, match=why):
            ask(house, "deposit", coming=(asset, quantity))
    assert ask(house, "deposit", "BRAVO-OWN", coming=(own_issue, 1000)).status == "requested"


def test_a_withdrawal_may_take_the_headroom_to_the_cent_and_is_reserved_until_the_bank_has_paid(house):
    require(house, 109)
    with pytest.raises(Refused, match=r"which is EUR 0\.01 short"):
        ask(house, "withdrawal", going=("EUR", "40000000.01"))
    movement = ask(house, "withdrawal", going=("EUR", 40 * MILLION))
    assert outcome(house.trade("ALPHA", "BRAVO", MILLION, "2026-06-04")) == "margin"
    with pytest.raises(Refused, match="short"):
        ask(house, "withdrawal", going=(BUND, 1000))
    payment = approve(house, movement).payment_out
    assert (payment.other_account, held()["EUR"]) == ("ALPHA-EUR", (100, 40))
    house.tick()
    assert (fresh(movement).status, held()["EUR"], cover(house).headroom.amount) == ("settled", (60, 0), 0)
    assert not house.faults()


def test_nothing_is_asked_for_twice(house):
    ask(house, "withdrawal", going=(BUND, 20 * MILLION))
    ask(house, "substitution", coming=("EUR", 1), going=(BUND, 20 * MILLION))
    for going, free in (((BUND, 11 * MILLION), f"10,000,000 nominal of {BUND}"), (("USD", 1), "USD 0.00")):
        with pytest.raises(Refused, match=f"has {free} that"):
            ask(house, "withdrawal", going=going)


def test_a_withdrawal_is_checked_again_at_approval(house):
    movement = ask(house, "withdrawal", going=("EUR", 40 * MILLION))
    require(house, 110)
    with pytest.raises(Refused, match=r"EUR 1,000,000\.00 short"):
        approve(house, movement)
    assert not Payment.objects.filter(purpose="withdrawal")


def test_a_request_that_is_rejected_called_off_or_left_undecided_counts_again(house):
    first, second, third = (ask(house, "withdrawal", going=("EUR", 10 * MILLION)) for _ in range(3))
    asking.reject(first, note="Not today", actor=house.approver, now=house.now)
    asking.cancel(second, actor=second.asked_by, now=house.now)
    progress.advance_all(third.expires_at - timedelta(seconds=1))
    assert held()["EUR"] == (100, 10)
    progress.advance_all(third.expires_at)
    assert held()["EUR"] == (100, 0)
    for movement in (first, second, third):
        with pytest.raises(Refused, match="not waiting"):
            approve(house, movement)


def test_only_the_house_approves_and_never_its_own_request(house):
    movement = ask(house, "withdrawal", going=("EUR", 1), by=house.maker)
    with pytest.raises(Refused, match="someone else"):
        approve(house, movement)
    with pytest.raises(PermissionDenied):
        asking.approve(movement, actor=make_user(Role.MEMBER_USER, member=house["ALPHA"]), now=house.now)
    with pytest.raises(PermissionDenied):
        ask(house, "withdrawal", going=("EUR", 1), by=make_user(Role.MEMBER_USER, member=house["BRAVO"]))
    with pytest.raises(DatabaseError, match="four_eyes"), transaction.atomic():
        Movement.objects.filter(pk=movement.pk).update(approved_by=house.maker)


def test_cash_that_the_bank_refuses_to_pay_stays_reserved_until_the_movement_is_called_off(house):
    movement = approve(house, ask(house, "withdrawal", going=("EUR", 40 * MILLION)))
    with pytest.raises(Refused, match="cannot be cancelled"):
        asking.cancel(movement, actor=house.maker, now=house.now)
    issuing.close(movement.payment_out, Payment.Status.REFUSED, "Account closed")
    assert held()["EUR"] == (100, 40)
    asking.cancel(movement, actor=house.maker, now=house.now)
    assert held()["EUR"] == (100, 0)
    with pytest.raises(Refused, match="Only an order that its bank has refused"):
        change(house, "send-order-again", reference=movement.payment_out.reference)


def test_a_substitution_releases_the_old_asset_only_once_all_of_the_new_one_is_in(house):
    require(house, 149)
    with pytest.raises(Refused, match="short"):
        ask(house, "substitution", coming=("EUR", "48999999.99"), going=(BUND, 50 * MILLION))
    house.fail("ALPHA", "EUR", "deposit", pays=48 * MILLION)
    movement = approve(
        house, ask(house, "substitution", coming=("EUR", 49 * MILLION), going=(BUND, 50 * MILLION))
    )
    house.tick()
    assert (fresh(movement).status, held()) == ("awaiting", {"EUR": (148, 0), BUND: (50, 0)})
    banks.send(movement.payment_in, Decimal(MILLION), house.now)
    house.tick()
    assert (fresh(movement).status, held()) == ("settled", {"EUR": (149, 0)})
    assert not house.faults()


def test_the_old_asset_is_held_while_the_pool_needs_it(house):
    movement = approve(
        house, ask(house, "substitution", coming=(BUND, 50 * MILLION), going=("EUR", 49 * MILLION))
    )
    require(house, 150)
    confirm(house, movement.delivery_in)
    assert (fresh(movement).status, cover(house).collateral) == ("held", money("EUR 198,000,000"))
    require(house, 149)
    house.tick()
    house.tick()
    assert (fresh(movement).status, held()) == ("settled", {"EUR": (51, 0), BUND: (100, 0)})


def test_a_failed_delivery_leaves_the_pool_as_it_was(house):
    swap = approve(house, ask(house, "substitution", coming=(GILT, 1000), going=("EUR", 900)))
    out = approve(house, ask(house, "withdrawal", going=(BUND, MILLION)))
    assert held()[BUND] == (50, 1)
    for delivery in (swap.delivery_in, out.delivery_out):
        progress.fail_delivery(delivery, note="Unmatched", actor=house.maker, now=house.now)
        with pytest.raises(Conflict, match="already failed"):
            confirm(house, delivery)
    assert (fresh(swap).status, fresh(out).status) == ("failed", "failed")
    assert held() == {"EUR": (100, 0), BUND: (50, 0)}


def test_bookings_never_change_and_verify_finds_what_the_custodian_did_not_confirm(house):
    for attempt in (Booking.objects.all().delete, lambda: Delivery.objects.update(status="failed")):
        with pytest.raises(DatabaseError, match="pgtrigger"), transaction.atomic():
            attempt()
    movement = approve(house, ask(house, "substitution", coming=(GILT, 1000), going=(BUND, 1000)))
    early = Delivery.objects.create(
        pool=movement.pool, security_id=BUND, direction="out", nominal=51 * MILLION, instructed_at=house.now
    )
    Movement.objects.filter(pk=movement.pk).update(delivery_out=early)
    Booking.objects.create(delivery=early, pool=movement.pool, security_id=BUND, nominal=-1000, at=house.now)
    assert [fault for faults in house.faults().values() for fault in faults] == [
        f"{early} of 51,000,000 nominal of {BUND} is instructed, and is not booked so.",
        f"ALPHA-OWN lacks 1,001,000 nominal of {BUND}.",
        f"{movement} has released 1,000 nominal of {BUND} without 1,000 nominal of {GILT}.",
    ]


def test_a_loss_at_the_bank_falls_on_all_cash_that_is_there_and_on_no_securities(house):
    deposit(house, "USD", 7 * MILLION)
    approve(house, ask(house, "withdrawal", going=("EUR", 40 * MILLION)))

    def at_risk(currency):
        return cash_at_risk(currency, date(2026, 3, 2))[house["ALPHA"], "margin"] / MILLION

    assert (at_risk("EUR"), at_risk("USD")) == (130, 7)
    house.tick()
    assert at_risk("EUR") == 90


def test_cash_that_is_released_after_its_cut_off_is_paid_for_the_next_day(house):
    clock.move(house.now + timedelta(hours=8))
    assert approve(house, ask(house, "withdrawal", going=("EUR", 1))).payment_out.value_date == date(
        2026, 3, 3
    )


def test_a_member_that_has_failed_to_pay_in_a_cycle_takes_out_only_its_clients_collateral(house):
    house.trade("ALPHA", "BRAVO", MILLION, "2026-03-03")
    house.go_to("2026-03-03 06:00")
    house.fail("ALPHA", "USD")
    house.go_to("2026-03-03 07:30")
    with pytest.raises(Refused, match="failure to pay"):
        ask(house, "withdrawal", going=("EUR", 1))
    assert ask(house, "withdrawal", "ALPHA-PAPA", going=("EUR", 1)).status == "requested"
