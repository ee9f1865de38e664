"""A run's figures by member and currency, as far as one user may see them."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from django.db.models import Count

from backoffice.access.models import User
from backoffice.access.scope import visible
from clearing.lifecycle.models import CompressionRun, Link, ProposalLine
from rulebook.money import ZERO


@dataclass
class Outcome:
    member: str
    currency: str
    ended: int = 0
    started: int = 0
    notional_ended: Decimal = ZERO
    notional_started: Decimal = ZERO
    value: Decimal = ZERO
    fees: Decimal = ZERO

    @property
    def gain(self) -> Decimal:
        return self.value + self.fees


def outcomes(lines: Iterable[ProposalLine]) -> list[Outcome]:
    found: dict[tuple[str, str], Outcome] = {}
    for line in lines:
        key = line.account.pool.member.code, line.currency
        own = found.setdefault(key, Outcome(*key))
        own.ended += bool(line.ends_id)
        own.started += bool(line.side)
        own.notional_ended += line.notional_ended
        own.notional_started += line.notional_started
        own.value += line.value
        own.fees += line.fee
    return [found[key] for key in sorted(found)]


def proposed(run: CompressionRun, user: User) -> list[Outcome]:
    lines = run.lines.select_related("account__pool__agreement__member").defer("stored_terms")
    return outcomes(visible(lines, user))


def locked_swaps(run: CompressionRun, user: User) -> dict[str, int]:
    """How many the run holds of each member."""
    links = visible(Link.objects.filter(event=run.pk, role=Link.Role.HELD), user)
    member = "transaction__pool__agreement__member__code"
    return dict(links.values_list(member).annotate(Count("pk")).order_by(member))
