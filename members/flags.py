"""Members that are flagged because of their nostro bank (3.12, 3.13 (3))."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from django.db.models import Q, QuerySet

from members.models import BankEvent, Licence, Member, NostroBank, NostroNomination
from rulebook.currencies import CLS_CURRENCIES


@dataclass(frozen=True, slots=True)
class Flag:
    member: Member
    bank: NostroBank
    currencies: list[str]
    causes: list[str]

    @property
    def cls_currencies(self) -> list[str]:
        """Those in which another bank takes a substitution. Any other account is simply nominated anew."""
        return [currency for currency in self.currencies if currency in CLS_CURRENCIES]

    @property
    def ground(self) -> str:
        return f"{self.bank}: {', '.join(self.causes).lower()} (3.12)."


def open_flags() -> QuerySet[BankEvent]:
    return BankEvent.objects.filter(resolved_on=None).exclude(kind=BankEvent.Kind.DOWNGRADE)


def causes_at(bank: NostroBank) -> list[str]:
    """Why the house cannot rely on this bank now; empty if it can."""
    kinds = sorted({event.get_kind_display() for event in open_flags().filter(bank=bank)})
    return kinds if bank.recognised_on else [*kinds, "Not recognised"]


def flagged_accounts(day: date) -> QuerySet[NostroNomination]:
    """The accounts that licensed members keep at such banks that day."""
    doubtful = Q(bank__in=open_flags().values("bank")) | Q(bank__recognised_on=None)
    return NostroNomination.objects.on(day).filter(
        doubtful, member__in=Licence.objects.from_day(day).values("member")
    )


def flags(accounts: QuerySet[NostroNomination]) -> list[Flag]:
    """Flagged accounts, gathered by member and bank."""
    currencies: dict[tuple[Member, NostroBank], list[str]] = defaultdict(list)
    for account in accounts.select_related("member", "bank"):
        currencies[account.member, account.bank].append(account.currency)
    causes = {bank: causes_at(bank) for bank in {bank for _, bank in currencies}}
    return [Flag(member, bank, held, causes[bank]) for (member, bank), held in currencies.items()]
