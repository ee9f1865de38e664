"""A member that is late in a cycle takes none of its own collateral out."""

from collections.abc import Iterator

from clearing.movements.checks import bars_release
from members.models import MarginPool
from settlement.models import Failure


@bars_release
def open_failures(pool: MarginPool) -> Iterator[str]:
    if pool.agreement.is_own and Failure.objects.open().filter(member=pool.member).exists():
        yield f"Nothing leaves {pool} until {pool.member} has made good its failure to pay (3.3)."
