"""What must be over before the difference claim can be determined.

Settlement is above this app, so it registers here what it waits for and what it does after the set-off.
"""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from typing import NamedTuple

from clearing.collateral.holdings import holdings
from clearing.defaults.bonds.dealing import is_unperformed, undealt
from clearing.defaults.cases import book
from clearing.defaults.close_out import collateral
from clearing.defaults.models import Auction, Bond, Case
from clearing.defaults.porting.elections import Fate, clients, closed_out
from clearing.defaults.porting.moving import Belongings
from clearing.payments.models import Payment
from members.models import Member
from rulebook.collateral import is_cash
from rulebook.frankfurt import day_of

FINISHED = (Payment.Status.PAID, Payment.Status.CANCELLED)


class Wait(NamedTuple):
    """With a `link`, operators have something to decide there."""

    text: str
    due: datetime | None = None
    link: str = ""


Waits = Callable[[Member], Iterable[Wait]]
AfterSetOff = Callable[[Member, datetime], None]

_WAITS: list[Waits] = []
AFTER_SET_OFF: list[AfterSetOff] = []


def waits_for(waits: Waits) -> Waits:
    _WAITS.append(waits)
    return waits


def after_set_off(function: AfterSetOff) -> AfterSetOff:
    AFTER_SET_OFF.append(function)
    return function


def settlement_waits(member: Member) -> list[Wait]:
    return [wait for waits in _WAITS for wait in waits(member)]


def obstacles(case: Case, now: datetime) -> Iterator[str]:
    for client in clients(case, now):
        if client.fate in (Fate.UNDECIDED, Fate.ASKING):
            yield f"{client.agreement.client_name} is still {client.fate}."
        elif client.fate is not Fate.CLOSED_OUT and Belongings(client.agreement, now):
            yield f"Not all that {client.agreement.client_name} has is moved."
    # A client's transactions keep adding to its member's debts until they have been moved.
    if count := book.paying_on(day_of(now), case.member.agreements.all()).count():
        yield f"Transactions that are open, or have a last payment to come: {count:,}."
    for auction in case.auctions.filter(status__in=Auction.LIVE):
        yield f"{auction} is {auction.status}, and not settled."
    for bond in case.bonds.all():
        if left := undealt(bond):
            yield f"{bond.get_side_display()} {left:,} of {bond.isin}."
    for bond in Bond.objects.filter(contracts__member=case.member).select_related("case__member"):
        if is_unperformed(bond):
            yield f"{case.member} has transactions in {bond.isin} with {bond.case.member} to be performed."
    pools = [pool.pk for agreement in closed_out(case, now) for pool in agreement.pools.all()]
    for name in sorted({name for held in holdings(pools).values() for name in held if not is_cash(name)}):
        yield f"{name} has yet to be sold and delivered."
    for sale in collateral.sales_under_way(case):
        yield f"{sale} is not confirmed."
    with_banks = case.member.payments.filter(status=Payment.Status.OPEN, method=Payment.Method.TRANSFER)
    for payment in with_banks:
        yield f"The payment {payment} to {case.member} is not confirmed."
    for wait in settlement_waits(case.member):
        yield wait.text
