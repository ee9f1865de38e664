"""What a kind of event tells the engine. docs/events.md shows how to add one."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import chain, repeat
from typing import ClassVar, TypeVar

from clearing.lifecycle.models import Event
from clearing.novation.changes import Change, Price
from clearing.novation.positions import Appraiser, Position
from clearing.trades.models import Transaction
from rulebook.errors import Refused


class Moment(Enum):
    """When an event that has passed its checks takes effect."""

    END_OF_DAY = "end of day"
    AT_ONCE = "at once"
    ON_CALL = "on call"  # when the kind's own job calls `engine.take_effect`


@dataclass(frozen=True)
class Strand:
    """Transactions that end, and the positions that come from them, with any references in order."""

    ending: Sequence[Transaction] = ()
    starting: Sequence[Position] = ()
    references: Sequence[str] = ()

    @property
    def referenced(self) -> list[tuple[Position, str]]:
        return list(zip(self.starting, chain(self.references, repeat("")), strict=False))


@dataclass(frozen=True)
class Amount(Price):
    purpose: str = "Cash settlement amount"


@dataclass(frozen=True)
class Plan:
    strands: Sequence[Strand] = ()
    cash: Sequence[Amount] = ()

    @property
    def change(self) -> Change:
        ending = [each for strand in self.strands for each in strand.ending]
        starting = [each for strand in self.strands for each in strand.starting]
        return Change(ending, starting, [each for each in self.cash if each.money])


class Objection(Refused):
    """A refusal in words for one member alone."""

    PUBLIC = "Another party does not meet the conditions."

    def __init__(self, member_id: int, message: str) -> None:
        super().__init__(message)
        self.member_id = member_id


class Kind:
    name: ClassVar[str]
    title: ClassVar[str]
    clause: ClassVar[str]
    cash_formula: ClassVar[str] = "It is as the event's terms state it."
    # Its cash is valued when it takes effect, not taken from the close before.
    values_anew: ClassVar[bool] = False
    moment: ClassVar[Moment] = Moment.END_OF_DAY
    needs_house: ClassVar[bool] = False
    checks_margin: ClassVar[bool] = True
    # Members cannot cancel it once the risk check has passed.
    binds_once_accepted: ClassVar[bool] = False
    # Nor even before that, once they have consented.
    binds_on_consent: ClassVar[bool] = False
    # Where a strand starts two positions, they are still the two sides of the original trade.
    keeps_pairs: ClassVar[bool] = False
    asks_account: ClassVar[bool] = False
    names_parties: ClassVar[bool] = True
    notifies: ClassVar[bool] = True

    def plan(self, event: Event, held: Sequence[Transaction], appraiser: Appraiser) -> Plan:
        """What the event would do now, or `Refused`. It is asked at every step and must write nothing.

        A kind that is only ever given to `engine.carry_out` needs none.
        """
        raise NotImplementedError

    def facts(self, event: Event) -> dict[str, str]:
        """What every party may read of its terms."""
        return {}

    def can_spare_transactions(self, event: Event) -> bool:
        """Whether it can go on without some that it holds, if the house needs them."""
        return False

    def bar_to_house_consent(self, event: Event) -> str:
        """Why the house cannot consent yet, if it cannot."""
        return ""


KINDS: dict[str, Kind] = {}

KindType = TypeVar("KindType", bound=type[Kind])


def register(kind: KindType) -> KindType:
    KINDS[kind.name] = kind()
    return kind


def kind_of(event: Event) -> Kind:
    return KINDS[event.kind]
