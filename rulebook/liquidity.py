"""Whether the house could pay everyone else, should some members fail to pay one currency on one day."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from rulebook.money import ZERO, Money


@dataclass(frozen=True, slots=True)
class Strain:
    """Some members fail together. Their own swap lines cannot be drawn (3.3.3.1 (2))."""

    members: tuple[str, ...]
    unpaid: Money
    own_funds: Money
    swap_lines: Money
    bank: str = ""
    payments: tuple[Money, ...] = field(default=(), compare=False)

    @property
    def resources(self) -> Money:
        return self.own_funds + self.swap_lines

    @property
    def shortfall(self) -> Money:
        """What would have to be paid in another currency, or rolled over (3.3.3.2, 3.3.3.3)."""
        return max(self.unpaid - self.resources, Money.zero(self.unpaid.currency))


@dataclass(frozen=True, slots=True)
class Liquidity:
    """One currency on one day, by member code. A payment is negative where the member receives."""

    payments: Mapping[str, Decimal]
    free_lines: Mapping[str, Decimal]
    banks: Mapping[str, str]
    own_funds: Money

    def two_largest_payers(self) -> Strain:
        return self._strain(self._payers(self.payments)[:2])

    def largest_bank(self) -> Strain:
        """The bank through which most is paid. It also stops the lines of its members that pay nothing."""
        customers: defaultdict[str, list[str]] = defaultdict(list)
        for member, bank in self.banks.items():
            customers[bank].append(member)
        strains = [self._strain(customers[bank], bank) for bank in sorted(customers)]
        return max(
            (each for each in strains if each.unpaid), key=lambda each: each.unpaid, default=self._strain([])
        )

    def _payers(self, members: Collection[str]) -> list[str]:
        paying = [member for member in sorted(members) if self.payments.get(member, ZERO) > 0]
        return sorted(paying, key=lambda member: -self.payments[member])

    def _strain(self, failing: Collection[str], bank: str = "") -> Strain:
        currency, payers = self.own_funds.currency, self._payers(failing)
        lines = (free for member, free in self.free_lines.items() if member not in failing)
        return Strain(
            members=tuple(payers),
            unpaid=Money(sum((self.payments[member] for member in payers), ZERO), currency),
            own_funds=max(self.own_funds, Money.zero(currency)),
            swap_lines=Money(sum(lines, ZERO), currency),
            bank=bank,
            payments=tuple(Money(self.payments[member], currency) for member in payers),
        )
