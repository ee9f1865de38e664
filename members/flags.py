"""Members that are flagged because of their nostro bank (3.12, 3.13 (3))."""

from dataclasses import dataclass
from datetime import date

from django.db.models import Q, QuerySet

from members.models import BankEvent, NostroBank, NostroNomination


@dataclass(frozen=True, slots=True)
class Flag:
    nomination: NostroNomination
    causes: list[str]


def open_flags() -> QuerySet[BankEvent]:
    return BankEvent.objects.filter(resolved_on=None).exclude(kind=BankEvent.Kind.DOWNGRADE)


def causes_at(bank: NostroBank) -> list[str]:
    """Why the house cannot rely on this bank now; empty if it can."""
    kinds = sorted({event.get_kind_display() for event in open_flags().filter(bank=bank)})
    return kinds if bank.recognised_on else [*kinds, "Not recognised"]


def flags(day: date, nominations: QuerySet[NostroNomination] | None = None) -> list[Flag]:
    """The accounts in use that day, of all members or out of those given, that are at such a bank."""
    in_use = NostroNomination.objects.on(day)
    if nominations is not None:
        in_use = in_use.filter(pk__in=nominations)
    doubtful = Q(bank__in=open_flags().values("bank")) | Q(bank__recognised_on=None)
    affected = list(in_use.filter(doubtful).select_related("member", "bank"))
    causes = {bank: causes_at(bank) for bank in {each.bank for each in affected}}
    return [Flag(each, causes[each.bank]) for each in affected]
