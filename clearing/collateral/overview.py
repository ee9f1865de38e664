"""The schedule as pages and the API show it."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from clearing.collateral.models import Eligibility
from clearing.collateral.schedule import terms_on
from rulebook.collateral import STANDARD_CURRENCIES, Bond, Schedule


@dataclass(frozen=True, slots=True)
class Listing:
    """One asset on one day, before any member's own issues. Haircut and share are in percent."""

    asset: str
    haircut: Decimal | None
    bond: Bond | None = None
    issuer_share: Decimal | None = None
    objection: str | None = None
    stale: bool = False


def listings(day: date, isins: list[str] | None = None) -> list[Listing]:
    schedule = terms_on(day, isins)
    cash = [
        Listing(
            each,
            _percent(schedule.currencies.get(each)),
            objection=None if each in schedule.currencies else "It is not eligible.",
        )
        for each in STANDARD_CURRENCIES
    ]
    return [*cash, *(_listed(isin, bond, schedule) for isin, bond in schedule.bonds.items())]


def coming_changes(day: date) -> list[Eligibility]:
    return list(Eligibility.objects.from_day(day).filter(valid_from__gt=day).order_by("valid_from", "asset"))


def _listed(isin: str, bond: Bond, schedule: Schedule) -> Listing:
    percents = _percent(bond.haircut), _percent(bond.issuer_share)
    return Listing(
        isin, percents[0], bond, percents[1], schedule.bond_objection(bond), schedule.is_stale(bond)
    )


def _percent(share: Decimal | None) -> Decimal | None:
    return None if share is None else round(share * 100, 2)
