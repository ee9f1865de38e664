"""Who bears a default's loss. docs/defaults.md says where the order comes from."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from rulebook.defaults.groups import GROUP_LABELS
from rulebook.money import ZERO, to_cents
from rulebook.parameters import Parameters
from rulebook.shares import pro_rata

# No member's code is empty. A part that is marked for no group serves whichever needs it.
HOUSE = ANY_GROUP = ""


class Layer(StrEnum):
    MARGIN = "margin"
    OWN_CONTRIBUTION = "own-contribution"
    DEDICATED = "dedicated"
    FIRST_CONTRIBUTIONS = "first-contributions"
    CONTRIBUTIONS = "contributions"
    FIRST_ASSESSMENTS = "first-assessments"
    ASSESSMENTS = "assessments"
    CAPITAL = "capital"

    @property
    def label(self) -> str:
        return _LABELS[self]


_LABELS = {
    Layer.MARGIN: "Defaulter's margin",
    Layer.OWN_CONTRIBUTION: "Defaulter's contribution",
    Layer.DEDICATED: "House's dedicated amount",
    Layer.FIRST_CONTRIBUTIONS: "Contributions that the auctions put first",
    Layer.CONTRIBUTIONS: "Other contributions, with the house's second tranche",
    Layer.FIRST_ASSESSMENTS: "Assessments that the auctions put first",
    Layer.ASSESSMENTS: "Other assessments, with the house's further amount",
    Layer.CAPITAL: "House's remaining capital",
}
DEFAULTERS = (Layer.MARGIN, Layer.OWN_CONTRIBUTION)
CONTRIBUTED = (Layer.FIRST_CONTRIBUTIONS, Layer.CONTRIBUTIONS)
ASSESSED = (Layer.FIRST_ASSESSMENTS, Layer.ASSESSMENTS)


class Part(NamedTuple):
    """What one payer has, or gives, in one layer for one liquidation group."""

    layer: Layer
    payer: str
    group: str
    amount: Decimal


@dataclass(frozen=True, slots=True)
class Contributor:
    """`margins` divide its money among the groups, and `first` is the share of each part that goes first."""

    code: str
    contribution: Decimal
    assessable: Decimal = ZERO
    margins: Mapping[str, Decimal] = field(default_factory=dict)
    first: Mapping[str, Fraction] = field(default_factory=dict)


def house_amounts(parameters: Parameters) -> dict[Layer, Decimal]:
    return {
        Layer.DEDICATED: to_cents(parameters.dedicated_amount),
        Layer.CONTRIBUTIONS: to_cents(parameters.second_tranche),
        Layer.ASSESSMENTS: to_cents(parameters.further_amount),
        Layer.CAPITAL: to_cents(parameters.remaining_capital),
    }


def assessable(contribution: Decimal, already_assessed: Decimal, parameters: Parameters) -> Decimal:
    """The cap is for all defaults together until the fund has been replenished."""
    return max(to_cents(contribution * parameters.assessment_multiple) - already_assessed, ZERO)


def resources(
    margin: Decimal, defaulter: Contributor, others: Sequence[Contributor], house: Mapping[Layer, Decimal]
) -> list[Part]:
    """The house's amounts are divided among the groups as all members' margin is."""
    everyone: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for member in (defaulter, *others):
        for group, amount in member.margins.items():
            everyone[group] += amount
    parts = [
        *_divided(Layer.MARGIN, defaulter.code, margin, defaulter.margins),
        *_divided(Layer.OWN_CONTRIBUTION, defaulter.code, defaulter.contribution, defaulter.margins),
        *(part for layer, amount in house.items() for part in _divided(layer, HOUSE, amount, everyone)),
    ]
    for member in others:
        for (early, usual), amount in ((CONTRIBUTED, member.contribution), (ASSESSED, member.assessable)):
            for part in _divided(usual, member.code, amount, member.margins):
                share = member.first.get(part.group, member.first.get(ANY_GROUP, Fraction(0)))
                first = to_cents(Fraction(part.amount) * share)
                parts += [part._replace(layer=early, amount=first), part._replace(amount=part.amount - first)]
    return [part for part in parts if part.amount]


def _divided(layer: Layer, payer: str, amount: Decimal, margins: Mapping[str, Decimal]) -> Iterator[Part]:
    weights = margins if any(margins.values()) else {ANY_GROUP: Decimal(1)}
    return (Part(layer, payer, group, share) for group, share in pro_rata(amount, weights).items())


def absorb(losses: Mapping[str, Decimal], available: Sequence[Part]) -> list[Part]:
    """What each payer gives towards each group's loss. Whatever is missing from the sum is uncovered.

    Within a layer each group first takes the parts that are meant for it. What the layer still has then
    goes to the groups that still have a loss, so it is spent before the next one is touched.
    """
    left = dict(losses)
    given: defaultdict[tuple[Layer, str, str], Decimal] = defaultdict(lambda: ZERO)
    for layer in Layer:
        parts = [part for part in available if part.layer is layer]
        spare = _by_payer(parts)
        own = {group: _by_payer([part for part in parts if part.group == group]) for group in left}
        for group, amount, payers in _turns(left, own, spare):
            for payer, share in pro_rata(amount, payers).items():
                given[layer, payer, group] += share
                spare[payer] -= share
            left[group] -= amount
    return [Part(*key, amount) for key, amount in given.items()]


def _turns(
    left: Mapping[str, Decimal], own: Mapping[str, Mapping[str, Decimal]], spare: Mapping[str, Decimal]
) -> Iterator[tuple[str, Decimal, Mapping[str, Decimal]]]:
    """Each group with what it takes, and from whom. `left` and `spare` fall as the caller acts on a turn."""
    for group in sorted(left):
        yield group, min(left[group], sum(own[group].values(), ZERO)), own[group]
    spill = min(sum(left.values(), ZERO), sum(spare.values(), ZERO))
    for group, amount in pro_rata(spill, left).items():
        yield group, amount, dict(spare)


def _by_payer(parts: Sequence[Part]) -> dict[str, Decimal]:
    amounts: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for part in parts:
        amounts[part.payer] += part.amount
    return amounts


def total(parts: Sequence[Part], *layers: Layer, payer: str | None = None) -> Decimal:
    """Of these layers, or of all."""
    chosen = (each for each in parts if each.layer in (layers or Layer) and payer in (None, each.payer))
    return sum((each.amount for each in chosen), ZERO)


class LayerTotal(NamedTuple):
    layer: Layer
    available: Decimal
    used: Decimal
    payers: list[tuple[str, Decimal]]


@dataclass(frozen=True, slots=True)
class Cascade:
    """A loss, what there was to meet it, and what was used."""

    loss: Decimal
    available: list[Part]
    used: list[Part]

    @property
    def uncovered(self) -> Decimal:
        return self.loss - total(self.used)

    @property
    def layers(self) -> list[LayerTotal]:
        payers = {layer: _by_payer([part for part in self.used if part.layer is layer]) for layer in Layer}
        return [
            LayerTotal(layer, total(self.available, layer), total(self.used, layer), sorted(own.items()))
            for layer, own in payers.items()
        ]

    @property
    def by_group(self) -> list[tuple[str, Decimal]]:
        """What was covered, by the group's label."""
        sums = (
            (label, total([part for part in self.used if part.group == group]))
            for group, label in GROUP_LABELS.items()
        )
        return [(label, amount) for label, amount in sums if amount]


def in_turn(
    defaults: Sequence[tuple[Contributor, Mapping[str, Decimal], Decimal]],
    others: Sequence[Contributor],
    house: Mapping[Layer, Decimal],
) -> list[Cascade]:
    """Each defaulter with its losses and margin. A later one meets what the earlier ones have left."""
    cascades = []
    for defaulter, losses, margin in defaults:
        available = resources(margin, defaulter, others, house)
        cascades.append(Cascade(sum(losses.values(), ZERO), available, used := absorb(losses, available)))
        house = {layer: amount - total(used, layer, payer=HOUSE) for layer, amount in house.items()}
        others = [
            replace(
                each,
                contribution=each.contribution - total(used, *CONTRIBUTED, payer=each.code),
                assessable=each.assessable - total(used, *ASSESSED, payer=each.code),
            )
            for each in others
        ]
    return cascades


def joined(cascades: Sequence[Cascade]) -> Cascade:
    """Defaults in turn, as one. What they share was available only once."""
    first, *later = cascades
    own = [part for each in later for part in each.available if part.layer in DEFAULTERS]
    used = [part for each in cascades for part in each.used]
    return Cascade(sum((each.loss for each in cascades), ZERO), [*first.available, *own], used)
