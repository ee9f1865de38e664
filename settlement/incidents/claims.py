"""Claims of members that paid on time against those that did not (3.3.3.4 (2)).

Callers hold the cash lock.
"""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from django.db.models import QuerySet

from clearing.ledger import places
from clearing.market.fixes import morning_market
from clearing.payments.models import Payment
from members.models import Member
from rulebook.errors import Refused
from rulebook.money import ZERO, Money
from rulebook.shares import pro_rata
from settlement import causes, charging
from settlement.models import AlternativePayment, Claim, Cycle
from settlement.positions import positions


def check_claim(cycle: Cycle, claimant: Member) -> None:
    rolled = cycle.status == Cycle.Status.ROLLED_OVER and positions(cycle.day, member=claimant)
    paid_otherwise = AlternativePayment.objects.filter(step_in__cycle=cycle, member=claimant, void=False)
    if cycle.failures.late().filter(member=claimant).exists():
        raise Refused(f"{claimant} was itself late on {cycle.day}.")
    if not (rolled or paid_otherwise.exists()) or not _unpaid(cycle):
        raise Refused(f"On {cycle.day} no payment of {claimant} was rolled over or made in another currency.")


def make_claim(cycle: Cycle, claimant: Member, money: Money, description: str, now: datetime) -> None:
    """Debit the late members, pro rata to what they left unpaid."""
    for code, share in pro_rata(money.amount, _unpaid(cycle)).items():
        made = charging.charge(
            causes.CLAIM,
            Member.objects.get(code=code),
            Money(-share, money.currency),
            key=f"{cycle.day} {cycle.claims.count()}",
            day=cycle.day,
            explanation=f"{claimant} has had costs from your failure on {cycle.day}: {description}",
            contra=places.IN_TRANSIT,
            now=now,
        )
        assert made
        Claim.objects.create(cycle=cycle, claimant=claimant, description=description, charge=made)


def collected() -> QuerySet[Claim]:
    return Claim.objects.filter(passed_on=None, charge__payment__status=Payment.Status.PAID)


def pass_on_collected(now: datetime) -> None:
    """The house itself owes the claimant nothing (3.3.3.4 (4)), so it pays only what has come in."""
    for claim in collected():
        claim.passed_on = charging.charge(
            causes.CLAIM,
            claim.claimant,
            -claim.charge.money,
            key=f"passed on {claim.charge.payment}",
            day=claim.cycle.day,
            explanation=f"Collected for your claim: {claim.description}",
            contra=places.IN_TRANSIT,
            now=now,
        )
        claim.save(update_fields=["passed_on"])


def _unpaid(cycle: Cycle) -> dict[str, Decimal]:
    dollars: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for failure in cycle.failures.select_related("member"):
        if failure.money:
            dollars[failure.member.code] += (
                morning_market(cycle.day).rates.convert(failure.money, "USD").amount
            )
    return dollars
