"""Who gets a seat on a default management committee, and how it decides. Clauses are the committee rules'."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from math import ceil
from typing import TypeVar

Person = TypeVar("Person", bound=Hashable)

CRITERIA = {  # 1.3
    "a": "Is employed by the firm or an affiliate, and has agreed to serve",
    "b": "Has experience of the liquidation group's products",
    "c": "Is not under investigation in a trading matter",
    "d": "Sits on no such committee of another central counterparty or exchange",
    "e": "Has no conflict of interest, and is able to act",
    "f": "Can attend in person within two hours of an invitation",
}
ADVISORS_CRITERIA = ("a", "b", "c")  # 7.3.2


class Basis(StrEnum):
    """Why a firm has its seat, in the order in which seats are filled."""

    STAYS = "stays"
    VOLUNTEER = "volunteer"
    VOLUME = "volume"
    SECOND_CALL = "second-call"
    KEPT = "kept"

    @property
    def label(self) -> str:
        return {
            Basis.STAYS: "Stays for another term",
            Basis.VOLUNTEER: "Volunteered",
            Basis.VOLUME: "Selected by cleared volume",
            Basis.SECOND_CALL: "Volunteered at the second call",
            Basis.KEPT: "Stays for want of a successor",
        }[self]


@dataclass(frozen=True, slots=True)
class Candidate:
    """An eligible member. `terms_in_a_row` counts up to the outgoing term, and is 0 without a seat in it."""

    code: str
    volume: Decimal
    volunteered: bool = False
    answered_second_call: bool = False
    sits_elsewhere: bool = False
    served_lately: bool = False
    terms_in_a_row: int = 0


def ranked(candidates: Iterable[Candidate]) -> list[Candidate]:
    """The highest cleared volume comes first, and of equal ones the first code."""
    return sorted(candidates, key=lambda each: (-each.volume, each.code))


def staying(
    candidates: Iterable[Candidate], *, terms: int, founding_seats: int = 0, leaving: Collection[str] = ()
) -> list[Candidate]:
    """The firms that are not rotated out: those that have yet to serve their terms (2.3).

    After a new committee's first term half of its `founding_seats`, rounded down, change hands all the
    same: one of two or three, two of four. Those named in `leaving` go first, and then the smallest.
    """
    sitting = [each for each in ranked(candidates) if 0 < each.terms_in_a_row < terms]
    if not founding_seats:
        return sitting
    return sorted(sitting, key=lambda each: each.code in leaving)[: founding_seats - founding_seats // 2]


def select(
    candidates: Iterable[Candidate], vacancies: int, *, stay: Collection[Candidate] = (), last_resort: bool
) -> list[tuple[Candidate, Basis]]:
    """Fill the vacancies as far as the rules allow (2.4).

    A firm that is due to leave keeps its seat only as a `last_resort`, after the second call (2.3.4).
    """
    claims = []
    for each in ranked(candidates):
        grounds = {
            Basis.STAYS: each in stay,
            Basis.VOLUNTEER: each.volunteered and not each.served_lately,
            Basis.VOLUME: not (each.served_lately or each.sits_elsewhere),
            Basis.SECOND_CALL: each.answered_second_call,
            Basis.KEPT: last_resort and each.terms_in_a_row > 0,
        }
        if basis := next((basis for basis, holds in grounds.items() if holds), None):
            claims.append((each, basis))
    return sorted(claims, key=lambda claim: list(Basis).index(claim[1]))[:vacancies]


def quorum(firms: int, share: Decimal) -> int:
    """Half of three firms is two people."""
    return max(1, ceil(firms * share))


@dataclass(frozen=True, slots=True)
class Tally:
    """The votes of those present. Whoever is neither in favour nor against abstains (3.3)."""

    present: int
    in_favour: int
    against: int

    @property
    def carried(self) -> bool:
        """At least half of those present are in favour, and they outnumber those against."""
        return 2 * self.in_favour >= self.present and self.in_favour > self.against

    @property
    def needs_casting_vote(self) -> bool:
        """It is tied, and one more vote could carry it."""
        return 0 < self.in_favour == self.against and self.with_casting_vote(in_favour=True).carried

    def with_casting_vote(self, *, in_favour: bool) -> "Tally":
        return Tally(self.present, self.in_favour + in_favour, self.against + (not in_favour))


def elected(ballots: Collection[Person], voters: int) -> Person | None:
    """Whoever has at least half of the votes, once nobody else can draw level (3.2.3)."""
    (leader, most), (_, next_most), *_ = [*Counter(ballots).most_common(2), (None, 0), (None, 0)]
    outstanding = voters - len(ballots)
    return leader if 2 * most >= voters and most > next_most + outstanding else None
