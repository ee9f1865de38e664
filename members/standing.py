"""A member's position on a day: in one word for lists, and in full for its own page."""

from dataclasses import dataclass
from datetime import date

from django.db import models
from django.db.models import Case, Exists, F, OuterRef, QuerySet, Subquery, Value, When

from backoffice.access.models import User
from backoffice.access.scope import visible
from backoffice.approvals.models import Request
from members.flags import Flag, flagged_accounts, flags
from members.models import (
    Application,
    Licence,
    MaximumAmount,
    Member,
    NostroNomination,
    Substitution,
    Suspension,
    SwapLine,
    Trial,
)
from members.substitution import earliest_day
from members.trials import overdue


class Standing(models.TextChoices):
    SUSPENDED = "suspended"
    RESTRICTED = "restricted"
    LICENSED = "licensed"
    ADMITTED = "admitted", "Starts later"
    TERMINATED = "terminated"
    APPLICANT = "applicant"


def with_standing(members: QuerySet[Member], day: date) -> QuerySet[Member]:
    """Add `standing`, `flagged`, `maximum_usd` and `maximum_gbp` to each member."""
    licences = Licence.objects.filter(member=OuterRef("pk"))
    variations = licences.on(day).exclude(varies=None)
    restrictions = variations.exclude(
        currencies=F("varies__currencies"), cross_currency_swaps=F("varies__cross_currency_swaps")
    )
    maxima = MaximumAmount.objects.on(day).filter(member=OuterRef("pk")).order_by()
    return members.annotate(
        standing=Case(
            When(Exists(Suspension.objects.on(day).filter(member=OuterRef("pk"))), Value(Standing.SUSPENDED)),
            When(Exists(restrictions), Value(Standing.RESTRICTED)),
            When(Exists(licences.on(day)), Value(Standing.LICENSED)),
            When(Exists(licences.from_day(day)), Value(Standing.ADMITTED)),
            When(Exists(licences), Value(Standing.TERMINATED)),
            default=Value(Standing.APPLICANT),
            output_field=models.CharField(),
        ),
        flagged=Exists(flagged_accounts(day).filter(member=OuterRef("pk"))),
        maximum_usd=Subquery(maxima.filter(currency="USD").values("amount")),
        maximum_gbp=Subquery(maxima.filter(currency="GBP").values("amount")),
    )


@dataclass(frozen=True, slots=True)
class Terms:
    """What applies to a member on a day, and what is to apply later."""

    licences: QuerySet[Licence]
    suspensions: QuerySet[Suspension]
    accounts: QuerySet[NostroNomination]
    maximum_amounts: QuerySet[MaximumAmount]
    swap_lines: QuerySet[SwapLine]


def terms_of(member: Member, day: date) -> Terms:
    return Terms(
        member.licences.from_day(day).select_related("varies"),
        member.suspensions.from_day(day),
        member.nominations.from_day(day).select_related("bank"),
        member.maximum_amounts.from_day(day),
        member.swap_lines.from_day(day),
    )


@dataclass(frozen=True, slots=True)
class Matters:
    """What is waiting for the house or for a member. Each substitution comes with its earliest day."""

    flags: list[Flag]
    substitutions: list[tuple[Substitution, date | None]]
    applications: list[Application]
    overdue: list[Trial]

    def __bool__(self) -> bool:
        return any((self.flags, self.substitutions, self.applications, self.overdue))


def open_matters(day: date, member: Member | None = None) -> Matters:
    """Of one member, or of the whole house."""
    whose = {"member": member} if member else {}
    moves = Substitution.objects.filter(status__in=Substitution.UNDER_WAY, **whose)
    return Matters(
        flags(flagged_accounts(day).filter(**whose)),
        [(move, earliest_day(move, day)) for move in moves.select_related("member", "old_bank", "new_bank")],
        list(Application.objects.filter(status=Application.Status.OPEN, **whose).select_related("member")),
        list(overdue(day).filter(**whose).select_related("round", "member", "bank")),
    )


def pending_requests(member: Member, user: User) -> QuerySet[Request]:
    return visible(Request.objects.filter(member=member, status=Request.Status.PENDING), user)
