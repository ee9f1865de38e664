"""One pool's holdings as its page and the API show them."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from clearing.collateral.holdings import holdings
from clearing.collateral.schedule import terms_on
from clearing.collateral.vault import Vault
from members.models import MarginPool
from rulebook.collateral import Bond, Valued


@dataclass(frozen=True, slots=True)
class Position:
    asset: str
    held: Decimal
    reserved: Decimal
    bond: Bond | None
    valued: Valued | None = None

    @property
    def currency(self) -> str:
        return self.bond.currency if self.bond else self.asset


def valued_positions(pool: MarginPool, vault: Vault) -> list[Position]:
    held, bonds = vault.holdings[pool.pk], vault.schedule().bonds
    return [
        Position(line.asset, *held[line.asset], bonds.get(line.asset), line) for line in vault.lines(pool)
    ]


def bare_positions(pool: MarginPool, day: date) -> list[Position]:
    """For when there is no market to value them in."""
    held = holdings([pool.pk])[pool.pk]
    bonds = terms_on(day, held).bonds
    return [Position(asset, *holding, bonds.get(asset)) for asset, holding in held.items()]
