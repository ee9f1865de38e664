"""The swap lines: opening them, and what is drawn and free."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from django.db.models import QuerySet

from backoffice.audit import trail
from backoffice.rules.in_force import parameters_on
from members import figures
from members.models import Evidence, Member, SwapLine
from members.terms import lock_terms
from rulebook.frankfurt import day_of
from rulebook.licensing import SWAP_LINE_AGREEMENT
from rulebook.money import ZERO, Money, to_cents

_STANDARDS = {"swap_line_usd": "USD", "swap_line_gbp": "GBP"}


@dataclass(frozen=True, slots=True)
class LineUse:
    member: Member
    line: SwapLine | None
    amount: Money
    drawn: Money
    agreement: Evidence | None

    @property
    def free(self) -> Money:
        return max(self.amount - self.drawn, Money.zero(self.amount.currency))


@dataclass(frozen=True, slots=True)
class Total:
    amount: Money
    drawn: Money
    free: Money


def standard_lines(day: date) -> list[Money]:
    parameters = parameters_on(day)
    return [Money(getattr(parameters, name), currency) for name, currency in _STANDARDS.items()]


def open_standard_lines(member: Member, start: date) -> None:
    for line in standard_lines(start):
        SwapLine.objects.supersede(start, {"member": member, "currency": line.currency}, amount=line.amount)


def follow_standard(parameter: str, old: str, new: str, now: datetime) -> None:
    """If this parameter is a standard line, the lines of its old amount get the new one from today.

    A line that was agreed at another amount stays, and so does whatever is drawn.
    """
    if parameter not in _STANDARDS:
        return
    lock_terms()
    today = day_of(now)
    for line in SwapLine.objects.from_day(today).filter(currency=_STANDARDS[parameter], amount=Decimal(old)):
        SwapLine.objects.filter(pk=line.pk).end(today)
        successor = SwapLine.objects.create(
            member=line.member,
            currency=line.currency,
            amount=to_cents(Decimal(new)),
            valid_from=max(line.valid_from, today),
            valid_to=line.valid_to,
        )
        before, after = ({"Swap line": str(each.money)} for each in (line, successor))
        trail.record(
            "swap-line.followed-standard", line.member, actor=None, now=now, before=before, after=after
        )


def use_of_lines(members: QuerySet[Member], day: date) -> list[LineUse]:
    """These members' lines on a day, with any line that has ended while something is still drawn on it."""
    firms = members.in_bulk()
    lines = {
        (line.member_id, line.currency): line for line in SwapLine.objects.on(day).filter(member__in=firms)
    }
    drawn = {key: amount for key, amount in figures.drawn(day).items() if amount and key[0] in firms}
    signed = Evidence.objects.filter(prerequisite=SWAP_LINE_AGREEMENT.code, status=Evidence.Status.ACCEPTED)
    agreements = {each.application.member_id: each for each in signed.select_related("application")}
    uses = []
    for key in lines.keys() | drawn.keys():
        (member_id, currency), line = key, lines.get(key)
        amount = line.money if line else Money.zero(currency)
        used = Money(drawn.get(key, ZERO), currency)
        uses.append(LineUse(firms[member_id], line, amount, used, agreements.get(member_id)))
    return sorted(uses, key=lambda use: (use.member.code, use.amount.currency))


def totals(uses: Iterable[LineUse]) -> list[Total]:
    """Per currency. One member's overdrawn line takes nothing from what is free on the others."""
    sums: dict[str, Total] = {}
    for use in uses:
        zero = Money.zero(use.amount.currency)
        total = sums.get(zero.currency, Total(zero, zero, zero))
        sums[zero.currency] = Total(total.amount + use.amount, total.drawn + use.drawn, total.free + use.free)
    return [sums[currency] for currency in sorted(sums, reverse=True)]
