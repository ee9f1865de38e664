"""How much of the house's money passes through each nostro bank."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from members import figures
from members.models import BankLimit, Member, NostroBank, NostroNomination
from members.terms import MaximumAmounts, licensed_members
from rulebook.currencies import CLS_CURRENCIES, LIMITED_CURRENCIES
from rulebook.money import ZERO, Money


@dataclass(frozen=True, slots=True)
class Share:
    """One member's part. Euro payments have no maximum."""

    member: Member
    maximum: Money | None
    projected: Money


@dataclass(frozen=True, slots=True)
class Exposure:
    bank: NostroBank
    currency: str
    limit: Money | None
    shares: list[Share]

    @property
    def maximum(self) -> Money | None:
        """The most that its members could fail to pay on one day, should the bank stop."""
        maxima = [share.maximum for share in self.shares if share.maximum is not None]
        return sum(maxima, Money.zero(self.currency)) if self.currency in LIMITED_CURRENCIES else None

    @property
    def projected(self) -> Money:
        """An upper bound, since the members' largest payments may fall on different days."""
        return sum((share.projected for share in self.shares), Money.zero(self.currency))

    @property
    def is_over_limit(self) -> bool:
        return self.limit is not None and self.maximum is not None and self.maximum > self.limit


def exposures(day: date, only: NostroBank | None = None) -> list[Exposure]:
    """Per bank and currency. A member whose licence has ended counts for as long as it has payments."""
    nominations = NostroNomination.objects.on(day).filter(currency__in=CLS_CURRENCIES)
    if only:
        nominations = nominations.filter(bank=only)
    licensed = set(licensed_members(day).values_list("pk", flat=True))
    maxima, projected = (
        MaximumAmounts(nominations.values_list("member", flat=True), day),
        figures.exposure(day),
    )
    shares: dict[tuple[NostroBank, str], list[Share]] = defaultdict(list)
    for each in nominations.select_related("member", "bank").order_by("bank", "currency", "member"):
        payment = Money(projected.get((each.member_id, each.currency), ZERO), each.currency)
        if payment or each.member_id in licensed:
            limited = each.currency in LIMITED_CURRENCIES
            maximum = maxima.on(day, each.member_id, each.currency) if limited else None
            shares[each.bank, each.currency].append(Share(each.member, maximum, payment))
    limits = {(each.bank_id, each.currency): each.money for each in BankLimit.objects.on(day)}
    return [
        Exposure(bank, currency, limits.get((bank.pk, currency)), parts)
        for (bank, currency), parts in shares.items()
    ]


def others_at(bank: NostroBank, currency: str, member: Member, day: date) -> list[Member]:
    """The other licensed members that pay this currency through the bank."""
    users = NostroNomination.objects.on(day).filter(bank=bank, currency=currency).values("member")
    return list(licensed_members(day).filter(pk__in=users).exclude(pk=member.pk))


def excess_over_limit(bank: NostroBank, member: Member, maximum: Money, day: date) -> Money:
    """By how much the bank's limit is passed if this member uses it with this maximum amount."""
    zero = Money.zero(maximum.currency)
    limit = BankLimit.objects.on(day).filter(bank=bank, currency=maximum.currency).first()
    if limit is None:
        return zero
    others = [other.pk for other in others_at(bank, maximum.currency, member, day)]
    maxima = MaximumAmounts(others, day)
    total = sum((maxima.on(day, other, maximum.currency) for other in others), maximum)
    return max(total - limit.money, zero)
