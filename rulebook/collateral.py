"""What collateral counts for. An asset is named by its currency's code, or by its ISIN."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from math import floor
from typing import NamedTuple

from rulebook.calendars import Calendar
from rulebook.money import CENT, ZERO, Money
from rulebook.parameters import Parameters
from rulebook.rates import FxRates, MissingConversion
from rulebook.shares import pro_rata

# The haircut on whatever is not in the member's clearing currency, until the house sets another.
# Dollars have none, since the requirement is worked out in dollars and moves with them.
STANDARD_CURRENCIES = {"CHF": Decimal("0.08"), "EUR": Decimal("0.08"), "GBP": Decimal("0.08"), "USD": ZERO}


def is_cash(asset: str) -> bool:
    return len(asset) == 3


def describe(asset: str, quantity: Decimal) -> str:
    return str(Money(quantity, asset)) if is_cash(asset) else f"{quantity:,.0f} nominal of {asset}"


class Owner(NamedTuple):
    """A pool's clearing currency, and the LEIs of those whose default its collateral must survive."""

    currency: str
    leis: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True, kw_only=True)
class Bond:
    """A security with its terms on one day. Without a haircut it is not eligible.

    `price` is in percent of nominal, with accrued interest. `most` is the nominal that counts in one pool,
    and `issuer_share` how much of a pool's collateral all the issuer's bonds may make up.
    """

    name: str
    currency: str
    issuer: str
    maturity: date
    haircut: Decimal | None
    price: Decimal | None
    priced_on: date | None
    denomination: Decimal = Decimal(1)
    most: Decimal | None = None
    issuer_share: Decimal | None = None
    close_links: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Valued:
    """One holding. `counted` is in the clearing currency; `remarks` say why it is less than usual."""

    asset: str
    quantity: Decimal
    market_value: Money | None
    haircut: Decimal
    counted: Money
    remarks: tuple[str, ...] = ()

    @property
    def haircut_percent(self) -> Decimal:
        return round(self.haircut * 100, 2)


@dataclass(frozen=True)
class Schedule:
    """What the house takes on one day. `currencies` has the haircut of each eligible one."""

    day: date
    currencies: Mapping[str, Decimal]
    bonds: Mapping[str, Bond]
    rates: FxRates
    parameters: Parameters
    calendar: Calendar

    def objection(self, asset: str, owner: Owner) -> str | None:
        """Why the asset counts for nothing, if so. Cash in the clearing currency always counts."""
        bond = self.bonds.get(asset)
        currency = bond.currency if bond else asset
        if currency != owner.currency and currency not in self.currencies:
            return f"{currency} is not eligible."
        return self.bond_objection(bond, owner.leis) if bond else None

    def bond_objection(self, bond: Bond, leis: frozenset[str] = frozenset()) -> str | None:
        if bond.haircut is None:
            return "It is not eligible."
        if leis & {bond.issuer, *bond.close_links}:
            return "It is an own issue, or that of a closely linked firm."
        if (bond.maturity - self.day).days <= (days := self.parameters.collateral_maturity_days):
            return f"It matures on {bond.maturity}, and must have more than {days} days to run."
        if self._older_than(bond, self.parameters.collateral_price_days):
            return f"Its last price is of {bond.priced_on}." if bond.priced_on else "It has no price."
        return None

    def is_stale(self, bond: Bond) -> bool:
        return self._older_than(bond, self.parameters.collateral_fresh_price_days)

    def step(self, asset: str) -> Decimal:
        """The smallest quantity that can be moved."""
        return CENT if is_cash(asset) else self.bonds[asset].denomination

    def value(self, holdings: Mapping[str, Decimal], owner: Owner) -> list[Valued]:
        """Cash first. Each holding is rounded once, and the issuers' limits are applied last."""
        assets = sorted(holdings, key=lambda asset: (not is_cash(asset), asset))
        return self._within_issuer_limits([self.value_one(each, holdings[each], owner) for each in assets])

    def value_one(self, asset: str, quantity: Decimal, owner: Owner) -> Valued:
        """Haircuts multiply: a GBP bond at 3 % counts 0.97 * 0.92 for a member that clears in euros."""
        bond, remarks = self.bonds.get(asset), []
        currency = bond.currency if bond else asset
        per_unit = (bond.price or ZERO) / 100 if bond else Decimal(1)
        market_value = Money(quantity * per_unit, currency).rounded() if per_unit else None
        nothing = Valued(asset, quantity, market_value, Decimal(1), Money.zero(owner.currency))
        kept = Decimal(1)
        # A bank's reversal can overdraw a pool, and no haircut lessens a debt.
        if quantity > 0:
            if objection := self.objection(asset, owner):
                return replace(nothing, remarks=(objection,))
            kept -= self.currencies[currency] if currency != owner.currency else 0
        counting = quantity
        if bond:
            kept *= 1 - (bond.haircut or ZERO)
            if self.is_stale(bond):
                kept *= 1 - self.parameters.stale_price_haircut
                remarks.append(f"Its price of {bond.priced_on} is stale, which adds to the haircut.")
            if bond.most is not None and quantity > bond.most:
                counting = bond.most
                remarks.append(f"Only {bond.most:,.0f} nominal counts in one pool.")
        try:
            counted = self.rates.convert(Money(counting * per_unit * kept, currency), owner.currency)
        except MissingConversion as missing:
            if quantity < 0:
                raise
            return replace(nothing, remarks=(str(missing),))
        return Valued(asset, quantity, market_value, 1 - kept, counted, tuple(remarks))

    def _older_than(self, bond: Bond, business_days: int) -> bool:
        return bond.priced_on is None or bond.priced_on < self.calendar.shift(self.day, -business_days)

    def _within_issuer_limits(self, lines: list[Valued]) -> list[Valued]:
        issues: defaultdict[str, dict[str, Decimal]] = defaultdict(dict)
        shares, unlimited = {}, ZERO
        for line in lines:
            bond = self.bonds.get(line.asset)
            if bond and bond.issuer_share is not None and line.counted.amount > 0:
                issues[bond.issuer][line.asset], shares[bond.issuer] = line.counted.amount, bond.issuer_share
            else:
                unlimited += line.counted.amount
        values = {issuer: sum(each.values(), ZERO) for issuer, each in issues.items()}
        by_asset = {line.asset: line for line in lines}
        for issuer, most in issuer_caps(values, shares, max(unlimited, ZERO)).items():
            cut, remark = (
                pro_rata(most, issues[issuer]),
                f"Its issuer counts for {shares[issuer] * 100:.2f} % of the pool at most.",
            )
            for asset in issues[issuer]:
                line = by_asset[asset]
                counted = Money(cut.get(asset, ZERO), line.counted.currency)
                by_asset[asset] = replace(line, counted=counted, remarks=(*line.remarks, remark))
        return list(by_asset.values())


def issuer_caps(
    values: Mapping[str, Decimal], shares: Mapping[str, Decimal], unlimited: Decimal
) -> dict[str, Decimal]:
    """What counts of each issuer that is over its share of all that counts, rounded down.

    Beside cash of 60, bonds of 100 with a share of 25 % count 20, which is a quarter of 80.
    """
    capped: set[str] = set()
    while True:
        rest = unlimited + sum(value for issuer, value in values.items() if issuer not in capped)
        total = Fraction(rest) / (1 - Fraction(sum(shares[issuer] for issuer in capped)))
        # Cutting one issuer lowers the total, which can put another over its share.
        over = {
            issuer for issuer, value in values.items() if Fraction(value) > Fraction(shares[issuer]) * total
        }
        if over <= capped:
            return {issuer: floor(Fraction(shares[issuer]) * total * 100) * CENT for issuer in capped}
        capped |= over


def most_that_can_leave(held: Decimal, step: Decimal, still_covered: Callable[[Decimal], bool]) -> Decimal:
    """The largest multiple of `step` without which a pool is still covered. Less never counts for more."""
    low, high = 0, max(int(held / step), 0)
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if still_covered(middle * step) else (low, middle - 1)
    return low * step
