"""Setting a movement's cash or securities going. Callers hold the cash lock and the pools'."""

from datetime import datetime

from backoffice.rules.in_force import calendars, parameters_on
from clearing.collateral import custody
from clearing.collateral.models import Delivery, Movement
from clearing.ledger import places
from clearing.ledger.causes import Cause, cause
from clearing.ledger.posting import post
from clearing.payments import issuing
from clearing.payments.models import Payment
from members.models import MarginPool
from rulebook.collateral import is_cash
from rulebook.cut_offs import first_value_date
from rulebook.frankfurt import day_of
from rulebook.money import Money

DEPOSIT = cause("deposit", "Cash deposit", "1.2.3 (1) 9")
WITHDRAWAL = cause("withdrawal", "Cash collateral returned", "Chapter I Part 3 A 5.3.5")
TRANSFER = cause("collateral-transfer", "Cash collateral transferred", "Chapter I Part 3 A 5.3.3")


def take_in(movement: Movement, now: datetime) -> None:
    pool, asset, quantity = movement.pool, movement.asset_in, movement.quantity_in
    if is_cash(asset):
        terms = _terms(DEPOSIT, pool, Money(quantity, asset), now)
        movement.payment_in = issuing.expect(pool.member, terms, now=now)
    else:
        movement.delivery_in = custody.instruct(pool, asset, quantity, Delivery.Direction.IN, now)


def give_out(movement: Movement, now: datetime) -> None:
    pool, asset, quantity = movement.pool, movement.asset_out, movement.quantity_out
    if is_cash(asset):
        terms = _terms(WITHDRAWAL, pool, Money(quantity, asset), now)
        movement.payment_out = issuing.pay(pool.member, terms, now=now)
    else:
        movement.delivery_out = custody.instruct(pool, asset, quantity, Delivery.Direction.OUT, now)


def transfer(movement: Movement, now: datetime) -> None:
    assert movement.target
    post(
        TRANSFER,
        Money(movement.quantity_out, movement.asset_out),
        debit=places.collateral(movement.pool),
        credit=places.collateral(movement.target),
        source=movement,
        now=now,
    )


def _terms(purpose: Cause, pool: MarginPool, money: Money, now: datetime) -> issuing.Terms:
    return issuing.Terms(
        purpose=purpose,
        key=str(Payment.objects.filter(member=pool.member, purpose=purpose.name).count()),
        money=money,
        value_date=first_value_date(money.currency, now, parameters_on(day_of(now)), calendars()),
        contra=places.collateral(pool),
        through=pool.payer,
    )
