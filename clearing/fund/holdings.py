"""What each member has in the default fund, against what it should have."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from django.db.models import Q, QuerySet

from clearing.fund.models import Contribution, Sizing
from clearing.ledger.balances import postings, totals
from clearing.ledger.causes import cause
from clearing.ledger.models import Kind
from clearing.payments.models import Payment
from members.models import Member
from rulebook.default_fund import FUND_CURRENCY
from rulebook.margin import Group
from rulebook.money import ZERO, Money
from rulebook.rates import FxRates

CONTRIBUTION = cause("fund-contribution", "Default fund contribution", "Chapter I 6")
RETURN = cause("fund-return", "Default fund contribution returned", "Chapter I 6")

Status = Payment.Status


@dataclass(frozen=True, slots=True)
class Holding:
    """One member in one currency. `coming` and `leaving` are ordered and not yet confirmed by the bank."""

    member: Member
    contribution: Contribution | None
    held: Money
    coming: Money
    leaving: Money

    @property
    def required(self) -> Money:
        return self.contribution.money if self.contribution else Money.zero(self.held.currency)

    @property
    def to_debit(self) -> Money:
        return max(self.required - (self.held - self.leaving) - self.coming, Money.zero(self.held.currency))

    @property
    def to_return(self) -> Money:
        """Only cash that is there."""
        return max(self.held - self.leaving - self.required, Money.zero(self.held.currency))

    @property
    def status(self) -> str:
        if self.held == self.required:
            return "paid"
        if self.held > self.required:
            return "in excess"
        return "short" if self.to_debit else "due"

    @property
    def held_by_group(self) -> dict[Group, Money]:
        """Empty for cash that no sizing asks for any more."""
        return self.contribution.by_group(self.held) if self.contribution else {}


def sizing_on(day: date) -> Sizing | None:
    return Sizing.objects.filter(due_on__lte=day).first()


def fund_payments() -> QuerySet[Payment]:
    return Payment.objects.filter(purpose__in=[CONTRIBUTION.name, RETURN.name])


def under_way() -> QuerySet[Payment]:
    """A refused return waits for the operators to send it again, but a refused debit brings nothing."""
    return fund_payments().filter(Q(status=Status.OPEN) | Q(status=Status.REFUSED, purpose=RETURN.name))


def worth_of(held: Iterable[Holding], rates: FxRates) -> Money:
    return sum((rates.convert(each.held, FUND_CURRENCY) for each in held), Money.zero(FUND_CURRENCY))


def holdings(sizing: Sizing | None, members: QuerySet[Member]) -> list[Holding]:
    """Whoever moves cash on the answer holds the cash lock."""
    firms = members.in_bulk()
    asked = Contribution.objects.filter(sizing=sizing, member__in=firms).select_related("sizing")
    contributions = {(each.member_id, each.currency): each for each in (asked if sizing else ())}
    moving: defaultdict[tuple[int | None, str, str], Decimal] = defaultdict(lambda: ZERO)
    for payment in under_way().filter(member__in=firms):
        moving[payment.member_id, payment.currency, payment.purpose] += payment.outstanding.amount
    balances = totals(postings(Kind.DEFAULT_FUND).filter(account__member__in=firms), "member", "currency")
    found = [
        Holding(
            firms[member_id],
            contributions.get((member_id, currency)),
            held=Money(ZERO - balances[member_id, currency], currency),
            coming=Money(moving[member_id, currency, CONTRIBUTION.name], currency),
            leaving=Money(moving[member_id, currency, RETURN.name], currency),
        )
        for member_id, currency in {*contributions, *balances}
    ]
    return sorted(found, key=lambda each: (each.member.code, each.held.currency))
