"""Random events for the property test. To add a kind, write one more function under `@move`.

A move starts an event on the house and returns it, or raises `Refused`. The test then answers for the
parties, brings it into effect and checks the books. One that books by itself returns None.
"""

from dataclasses import replace
from datetime import time
from decimal import Decimal
from itertools import groupby

from clearing.lifecycle.cessation import effecting
from clearing.lifecycle.holding import TRANSACTIONS, free
from clearing.lifecycle.models import IndexChange
from clearing.lifecycle.netting import choosing
from clearing.lifecycle.netting.nightly import net_accounts
from clearing.lifecycle.swaps import open_swaps
from clearing.lifecycle.terminating import terminate
from clearing.lifecycle.transfers import asking
from clearing.margin.pricing import Pricing
from clearing.novation.positions import Appraiser, Position
from rulebook.errors import Refused
from rulebook.events.compression import with_notional
from rulebook.events.parts import notional_of
from rulebook.frankfurt import day_of, moment
from tests.clearing.lifecycle import compressing
from tests.clearing.lifecycle.ceasing import TO_ESTR
from tests.clearing.lifecycle.events import by

MOVES = []
MEMBERS = ("ALPHA", "BRAVO", "CHARLIE", "DELTA")


def move(function):
    MOVES.append(function)
    return function


def any_swap(house, dice, **which):
    """An open swap, with the arguments by which its member acts."""
    swaps = list(TRANSACTIONS.filter(pk__in=free(open_swaps(house.now)), **which))
    if not swaps:
        raise Refused("There is no such swap.")
    swap = dice.choice(swaps)
    return swap, by(house, swap.account.pool.member.code)


def any_part(dice, swap):
    return Decimal(dice.randrange(1, int(notional_of(swap.contract.terms).amount) + 1))


@move
def termination(house, dice):
    swap, member = any_swap(house, dice, trade__isnull=False)
    return terminate(swap, notional=dice.choice([None, any_part(dice, swap)]), **member)


@move
def transfer(house, dice):
    swap, member = any_swap(house, dice)
    portfolio = {swap.pk, any_swap(house, dice, account=swap.account)[0].pk}
    what = dice.choice(
        [{"transactions": portfolio}, {"transactions": [swap.pk], "notional": any_part(dice, swap)}]
    )
    extra = {"additional_amount": Decimal(dice.randrange(-999, 999)), "additional_currency": swap.currency}
    return asking.transfer(**what, **extra, to_member=dice.choice(MEMBERS), ground="merger", **member)


@move
def booking_to_a_client(house, dice):
    swap, member = any_swap(house, dice, account__code="DELTA-P1", pair="")
    return asking.transfer(transactions=[swap.pk], to_account="DELTA-BLOCK", ground="booking", **member)


@move
def allocation(house, dice):
    swap, member = any_swap(house, dice, account__code="DELTA-BLOCK")
    parts = [{"notional": any_part(dice, swap) // 2, "account": name} for name in ("DELTA-ONE", "DELTA-TWO")]
    return asking.allocate(swap, parts=parts, **member)


@move
def conversion(house, dice):
    swap, member = any_swap(house, dice, pool__agreement__client_name__gt="")
    return asking.convert(swap, notional=any_part(dice, swap), reason="A default", **member)


@move
def split(house, dice):
    swap, member = any_swap(house, dice)
    part = any_part(dice, swap)
    rest = notional_of(swap.contract.terms).amount - part
    return asking.split(swap, parts=[{"notional": part}, {"notional": rest}], **member)


@move
def netting(house, dice):
    swap, member = any_swap(house, dice)
    today = day_of(house.now)
    member["now"] = moment(today, time(12))
    method = dice.choice(["both", "both", "netting", "accumulation"])
    choosing.choose(swap.account, level=dice.choice([1, 2, 3, 3]), nightly=method, **member)
    net_accounts(today, house.now)


@move
def compression(house, dice):
    """Both sides of one or two trades go or shrink. Each fee makes up for a change in value."""
    swaps = TRANSACTIONS.filter(pk__in=free(open_swaps(house.now)), pair="", trade__isnull=False)
    trades = [
        pair
        for _, own in groupby(swaps.order_by("trade_id", "pk"), lambda each: each.trade_id)
        if len(pair := list(own)) == 2
    ]
    if not trades:
        raise Refused("No trade has both its sides left.")
    run, lines = compressing.open_run(house), []
    appraiser = Appraiser(Pricing.at(house.now), house.now)
    for first, second in dice.sample(trades, min(dice.randint(1, 2), len(trades))):
        compressing.nominate(house, run, first, second)
        whole, left = Position.of(first), dice.choice([0, any_part(dice, first), any_part(dice, first)])
        fee = appraiser.value(whole).amount
        if left:
            fee -= appraiser.value(replace(whole, terms=with_notional(whole.terms, left))).amount
        lines += [
            f"{'amend' if left else 'terminate'},{first.pool.member.code},{first.pk},,{left or ''},,{fee}",
            f"terminate,{second.pool.member.code},{second.pk},,,,{-fee}",
            *([f"new,{second.pool.member.code},{first.pk},{second.side},{left}"] if left else []),
        ]
    return compressing.propose(house, run, *lines)


@move
def index_conversion(house, dice):
    """Later moves then meet converted swaps."""
    terms = TO_ESTR | {"spreads": str(dice.randrange(-30, 30)), "day": "2026-03-31"}
    house.stage.four_eyes("announce-index-conversion", terms)
    effecting.take_effect(IndexChange.objects.get(), house.now)
