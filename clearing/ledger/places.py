"""Where an amount is posted: an account, in whichever currency, and the day that the amount belongs to."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from clearing.ledger.models import Account, Kind
from members.models import MarginPool


@dataclass(frozen=True, slots=True)
class Place:
    kind: Kind
    member_id: int | None = None
    pool_id: int | None = None
    due: date | None = None

    @classmethod
    def of(cls, account: Account, due: date | None) -> "Place":
        return cls(Kind(account.kind), account.member_id, account.pool_id, due)

    def account(self, currency: str) -> Account:
        owner: dict[str, Any] = {"member_id": self.member_id, "pool_id": self.pool_id}
        return Account.objects.get_or_create(kind=self.kind, currency=currency, **owner)[0]


OWN_FUNDS = Place(Kind.OWN_FUNDS)
INCOME = Place(Kind.INCOME)
IN_TRANSIT = Place(Kind.IN_TRANSIT)
SUSPENSE = Place(Kind.SUSPENSE)
LOST = Place(Kind.LOST)
CLOSE_OUT = Place(Kind.CLOSE_OUT)


def settlement(member_id: int, due: date) -> Place:
    return Place(Kind.SETTLEMENT, member_id, due=due)


def near_legs(member_id: int, due: date) -> Place:
    return Place(Kind.NEAR_LEGS, member_id, due=due)


def prefunding(member_id: int, due: date) -> Place:
    return Place(Kind.PREFUNDING, member_id, due=due)


def charges(member_id: int) -> Place:
    return Place(Kind.CHARGES, member_id)


def collateral(pool: MarginPool) -> Place:
    return Place(Kind.COLLATERAL, pool.agreement.member_id, pool.pk)


def default_fund(member_id: int) -> Place:
    return Place(Kind.DEFAULT_FUND, member_id)


def swap_cash(pool: MarginPool) -> Place:
    return Place(Kind.SWAP_CASH, pool.agreement.member_id, pool.pk)


def clearing(due: date) -> Place:
    return Place(Kind.CLEARING, due=due)


def position(due: date) -> Place:
    return Place(Kind.POSITION, due=due)


def trapped(member_id: int, due: date) -> Place:
    return Place(Kind.TRAPPED, member_id, due=due)


def frozen(due: date) -> Place:
    return Place(Kind.FROZEN, due=due)
