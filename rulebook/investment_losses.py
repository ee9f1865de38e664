"""Sharing a loss on cash that is held at a commercial bank (Chapter I 3.4.6)."""

from collections.abc import Mapping
from decimal import Decimal

from rulebook.money import ZERO, Money
from rulebook.rates import FxRates
from rulebook.shares import pro_rata

# The house has central bank accounts in euros and francs.
COMMERCIAL_BANK_CURRENCIES = ("GBP", "USD")

# Members' cash goes by member code and kind. The house's key sorts before any of them.
Holder = tuple[str, str]
HOUSE: Holder = ("", "")


def own_contribution_for(currency: str, available: Money, cash: Mapping[str, Decimal], fix: FxRates) -> Money:
    """Losses in several currencies on one day share the own contribution by members' cash in each (ii)."""
    worth = {
        each: fix.convert(Money(amount, each), available.currency).amount for each, amount in cash.items()
    }
    if len(cash) > 1 and any(worth.values()):
        available = Money(pro_rata(available.amount, worth).get(currency, ZERO), available.currency)
    return fix.convert(available, currency)


def loss_shares(
    loss: Decimal, cash: Mapping[Holder, Decimal], own_contribution: Decimal
) -> dict[Holder, Decimal]:
    """With 300m and 100m of members' cash and an own contribution of 100m, 10m falls 6m, 2m and 2m.

    A later recovery is shared in the same way (vi).
    """
    return pro_rata(loss, {**cash, HOUSE: own_contribution if any(cash.values()) else Decimal(1)})
