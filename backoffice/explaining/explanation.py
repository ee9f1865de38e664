"""What the answer to "Why this number?" is made of."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from datetime import date
from decimal import Decimal
from typing import TypeVar

from django.db.models import Model, QuerySet, Sum

from backoffice.explaining.addresses import Why
from rulebook.money import Money

MOST_TERMS = 40

Record = TypeVar("Record", bound=Model)
# Another explanation, a record's page, or an address.
Lead = Why | Model | str | None


@dataclass(frozen=True, slots=True)
class Input:
    """With a `sign` it is a term of a sum. Without one, the formula says what part it plays."""

    label: str
    value: Money | Decimal | int | date | str | None
    lead: Lead = None
    sign: int = 0


@dataclass(frozen=True, slots=True)
class Explanation:
    """`amount` is the figure as it is stored or shown, and is never worked out from the `inputs`.

    `record` is where to read on. A sum with a `floor` is never less than nothing.
    """

    title: str
    amount: Money
    formula: str
    inputs: Sequence[Input] = ()
    _: KW_ONLY
    clause: str = ""
    snapshot: Model | None = None
    record: Model | str | None = None
    floor: bool = False

    @property
    def terms(self) -> list[Input]:
        return [each for each in self.inputs if each.sign]

    @property
    def unexplained(self) -> Money:
        """By how much the terms miss the amount, as they may once an event has ended what it was made of."""
        total = nothing = Money.zero(self.amount.currency)
        for each in self.terms:
            assert isinstance(each.value, Money)
            total += each.value * each.sign
        return self.amount - (max(total, nothing) if self.floor else total) if self.terms else nothing


def plus(label: str, money: Money, lead: Lead = None) -> Input:
    return Input(label, money, lead, 1)


def minus(label: str, money: Money, lead: Lead = None) -> Input:
    return Input(label, money, lead, -1)


def percent(label: str, fraction: Decimal) -> Input:
    return Input(label, f"{(fraction * 100).normalize():f} %")


def terms_of(
    rows: QuerySet[Record],
    column: str,
    currency: str,
    name: Callable[[Record], tuple[str, Lead]],
    *,
    sign: int = 1,
    rest: Lead = None,
) -> list[Input]:
    """A term for each of the first rows, and one for all the others together."""
    first = list(rows[: MOST_TERMS + 1])
    terms = []
    for row in first[:MOST_TERMS]:
        label, lead = name(row)
        terms.append(plus(label, Money(getattr(row, column) * sign, currency), lead))
    if first[MOST_TERMS:]:
        others = rows.exclude(pk__in=[row.pk for row in first[:MOST_TERMS]])
        total = others.aggregate(total=Sum(column))["total"]
        terms.append(plus(f"{others.count():,} more", Money(total * sign, currency), rest))
    return terms
