"""A member that has yet to pay into a cycle takes none of its own collateral out."""

from collections.abc import Iterator

from clearing.movements.checks import bars_release
from clearing.payments.models import Payment
from members.models import MarginPool
from settlement import causes
from settlement.models import Failure


@bars_release
def open_failures(pool: MarginPool) -> Iterator[str]:
    if pool.agreement.is_own and Failure.objects.open().filter(member=pool.member).exists():
        yield f"Nothing leaves {pool} until {pool.member} has made good its failure to pay (3.3)."


@bars_release
def open_pay_ins(pool: MarginPool) -> Iterator[str]:
    """The requirement counts the day's variation margin as paid before CLS has confirmed it."""
    awaited = pool.member.payments.filter(purpose=causes.PAY_IN.name, status=Payment.Status.OPEN)
    if pool.agreement.is_own and (payment := awaited.first()):
        yield f"Nothing leaves {pool} until the pay-in {payment} has arrived."
