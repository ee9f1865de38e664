"""A requirement against its collateral, and what is called when it is not covered (1.2.3 (1) 10)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from rulebook.margin import Group, GroupMargin, Requirement
from rulebook.money import Money
from rulebook.rates import FxRates

Line = tuple[str, str, Money]


@dataclass(frozen=True, slots=True)
class Cover:
    """A requirement against what stands for it. `on_its_way` has been debited and is not yet confirmed."""

    requirement: Requirement
    collateral: Money
    on_its_way: Money

    @property
    def headroom(self) -> Money:
        return self.collateral - self.requirement.total

    @property
    def shortfall(self) -> Money:
        """A debit that is on its way is no cover yet, but it is not called twice."""
        return max(-self.headroom - self.on_its_way, Money.zero(self.collateral.currency))

    def lines(self) -> list[Line]:
        """The sum as members are shown it: item, clause and amount."""
        return list(self.figures().values())

    def figures(self) -> dict[str, Line]:
        """The same lines, each under a name that does not change with its wording."""
        parts = self.requirement
        additional = {
            group_figure(each.group, name): (
                f"Additional Margin, {each.group.label}: {words}",
                "3.1.6 (1)",
                getattr(each, name),
            )
            for each in parts.groups
            for name, words in (("value_at_risk", "value at risk"), ("size_add_on", "size add-on"))
        }
        return {
            **(
                additional
                or {"additional_margin": ("Additional Margin", "3.1.6 (1)", parts.additional_margin)}
            ),
            "unpaid_loss": ("Losses not yet paid as variation margin", "3.1.6 (2)", parts.unpaid_loss),
            "settlement_compensation": (
                "Settlement Compensation Margin",
                "3.1.6 (5)",
                parts.settlement_compensation,
            ),
            "supplementary": ("Supplementary margin", "3.1.6", parts.supplementary),
            "requirement": ("Requirement", "3.1.6", parts.total),
            "collateral": ("Collateral", "1.2.3 (1) 9", self.collateral),
            "on_its_way": ("Debits on their way", "1.2.3 (1) 10 (c)", self.on_its_way),
            "shortfall": ("Shortfall", "1.2.3 (1) 10 (a)", self.shortfall),
        }


def group_figure(group: Group, part: str) -> str:
    return f"{group}-{part}"


def aligned(covers: Sequence[Cover]) -> list[Cover]:
    """The same sums, with nothing for a group in a sum that lacks it."""
    groups = sorted({each.group for cover in covers for each in cover.requirement.groups})
    found = []
    for cover in covers:
        own, nothing = (
            {each.group: each for each in cover.requirement.groups},
            Money.zero(cover.collateral.currency),
        )
        filled = tuple(own.get(group, GroupMargin(group, nothing, nothing)) for group in groups)
        found.append(replace(cover, requirement=replace(cover.requirement, groups=filled)))
    return found


def side_by_side(covers: Sequence[Cover]) -> list[tuple[str, str, list[Money]]]:
    columns = [cover.lines() for cover in aligned(covers)]
    return [(row[0][0], row[0][1], [amount for _, _, amount in row]) for row in zip(*columns, strict=True)]


def call_amount(current: Money, preliminary: Money | None) -> Money:
    """The lower of the two shortfalls. The last call of the day has no preliminary one."""
    return current if preliminary is None else min(current, preliminary)


def dollar_rate(currency: str, rates: FxRates, haircut: Decimal) -> Decimal:
    """The dollars that are called for one unit of a clearing currency (1.2.3 (1) 10 (c)).

    It is the rate at which dollars count as collateral, so that a converted call meets the shortfall.
    """
    exact = rates.dollars_per(currency) / Fraction(1 - haircut)
    return round(Decimal(exact.numerator) / exact.denominator, 14)
