"""The difference claim (7.3): one net amount for each standard agreement."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from rulebook.money import ZERO
from rulebook.shares import pro_rata


@dataclass(frozen=True, slots=True)
class Netting:
    """One agreement, in one currency. `results` are by liquidation group, and positive where it gains."""

    results: Mapping[str, Decimal]
    collateral: Decimal
    is_own: bool = True

    @property
    def result(self) -> Decimal:
        return sum(self.results.values(), ZERO)

    @property
    def claim(self) -> Decimal:
        """Positive where the house is owed."""
        return ZERO - self.result - self.collateral

    @property
    def losses(self) -> dict[str, Decimal]:
        """What is left of each group's loss after the other groups' gains."""
        return pro_rata(max(-self.result, ZERO), {group: -each for group, each in self.results.items()})

    @property
    def cover(self) -> Decimal:
        """A client's collateral meets only its own loss. What the member has over meets its clients' too."""
        held = self.collateral + max(self.result, ZERO)
        return held if self.is_own else min(held, sum(self.losses.values(), ZERO))


def losses_and_cover(agreements: Sequence[Netting]) -> tuple[dict[str, Decimal], Decimal]:
    """What goes into the waterfall: the loss by liquidation group, and the margin that stands against it."""
    losses: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for agreement in agreements:
        for group, loss in agreement.losses.items():
            losses[group] += loss
    return dict(losses), sum((each.cover for each in agreements), ZERO)


def surpluses(agreements: Sequence[Netting]) -> list[Decimal]:
    """What goes back under each agreement."""
    losses, cover = losses_and_cover(agreements)
    own = max(cover - sum(losses.values(), ZERO), ZERO)
    return [own if each.is_own else max(-each.claim, ZERO) for each in agreements]
