"""Where a transaction came from, and what became of it."""

from dataclasses import dataclass

from backoffice.access.models import User
from backoffice.access.scope import visible
from clearing.lifecycle.models import Event, Link
from clearing.lifecycle.outline import LINKS, Line
from clearing.trades.models import Transaction

Role = Link.Role


@dataclass(frozen=True)
class Step:
    """An event, and those of the transactions on its far side that the user may see."""

    event: Event
    transactions: list[Line]


@dataclass(frozen=True)
class Lineage:
    transaction: Transaction
    reference: str
    origin: Step | None
    fate: Step | None
    locked_by: Event | None


def lineage(transaction: Transaction, user: User) -> Lineage:
    links = {link.role: link for link in transaction.links.select_related("event")}

    def step(link: Link | None, far_side: Role) -> Step | None:
        if link is None:
            return None
        kin = visible(LINKS, user).filter(event=link.event, strand=link.strand, role=far_side)
        return Step(link.event, [Line.of(each) for each in kin])

    started, held = links.get(Role.STARTED), links.get(Role.HELD)
    return Lineage(
        transaction,
        started.reference if started else "",
        step(started, Role.ENDED),
        step(links.get(Role.ENDED), Role.STARTED),
        held.event if held else None,
    )
