"""The terms that apply to members on a day."""

from collections.abc import Iterable
from datetime import date

from django.db.models import QuerySet

from backoffice.db.compiled import compiled
from backoffice.db.effective import EffectiveQuerySet
from backoffice.db.locks import lock_until_commit
from members.models import Licence, MaximumAmount, Member, NostroNomination
from members.pools import lock_pools
from rulebook.errors import Refused
from rulebook.money import Money


def lock_terms(*member_ids: int) -> None:
    """Hold off every other change of membership, and novation for these members, until the commit.

    Such changes are rare and reach across members through the banks that they share, so they take turns.
    """
    lock_until_commit("membership")
    lock_pools(member_ids)


def licensed_members(day: date) -> QuerySet[Member]:
    return Member.objects.filter(pk__in=Licence.objects.on(day).values("member"))


def currency_licences(member: Member, from_day: date) -> EffectiveQuerySet[Licence]:
    """The member's licences for currency products that apply on that day or later."""
    return Licence.objects.from_day(from_day).filter(member=member, products=Licence.Products.CURRENCY)


def rate_licence(member: Member, day: date) -> Licence | None:
    """The member's licence for rate swaps on that day or, so that it can prepare, the next one to start."""
    licences = member.licences.from_day(day).filter(products=Licence.Products.INTEREST_RATE)
    return licences.order_by("valid_from").first()


def currency_licence_ends(member: Member, day: date) -> date | None:
    """The first day, from this one on, without a currency licence. None if there is no such day."""
    for licence in currency_licences(member, day).order_by("valid_from"):
        if licence.valid_from > day:
            break
        if licence.valid_to is None:
            return None
        day = licence.valid_to
    return day


def nomination(member: Member, currency: str, day: date) -> NostroNomination:
    nominations = NostroNomination.objects.on(day).filter(member=member, currency=currency)
    found = nominations.select_related("bank", "member").first()
    if found is None:
        raise Refused(f"{member} has no {currency} account at a nostro bank on {day}.")
    return found


_maximum_amounts = compiled(
    lambda member_ids, day: MaximumAmount.objects.from_day(day).filter(member__in=member_ids).order_by()
)


class MaximumAmounts:
    """Some members' maximum amounts from one day on, read once."""

    def __init__(self, member_ids: Iterable[int], from_day: date) -> None:
        self._rows: dict[tuple[int, str], list[MaximumAmount]] = {}
        for row in _maximum_amounts(list(member_ids), from_day):
            self._rows.setdefault((row.member_id, row.currency), []).append(row)

    def on(self, day: date, member_id: int, currency: str) -> Money:
        """A member for which none is set has a maximum of nothing."""
        for row in self._rows.get((member_id, currency), ()):
            if row.valid_from <= day and (row.valid_to is None or day < row.valid_to):
                return row.money
        return Money.zero(currency)
