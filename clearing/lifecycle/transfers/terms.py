"""What a member states when it moves transactions."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django.db import models

MOST_TRANSACTIONS, MOST_PARTS = 20_000, 1000


class Ground(models.TextChoices):
    """Those of 2.7 (6). The member warrants the one that it names."""

    SAME_OWNER = "same-owner", "The beneficial owner stays the same"
    AFFILIATES = "affiliates", "The entities before and after are affiliates"
    ASSET_PURCHASE = "asset-purchase", "An asset purchase"
    MERGER = "merger", "An acquisition, a merger or a consolidation"
    BOOKING = "booking", "A wrong booking, or account management"


@dataclass(frozen=True)
class Part:
    """So much of a transaction, for a member. `account` is any name by which that member knows one."""

    transaction: int
    notional: Decimal
    member: str
    account: str = ""
    reference: str = ""

    @classmethod
    def read(cls, stored: list[Any]) -> "Part":
        transaction, notional, *names = stored
        return cls(transaction, Decimal(notional), *names)

    @property
    def stored(self) -> list[Any]:
        return [self.transaction, f"{self.notional:f}", self.member, self.account, self.reference]
