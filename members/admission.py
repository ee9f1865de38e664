"""Bringing a firm into the house."""

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from backoffice.access.models import User
from backoffice.audit import trail
from members.models import (
    Licence,
    MarginPool,
    MaximumAmount,
    Member,
    NostroBank,
    NostroNomination,
    StandardAgreement,
    TransactionAccount,
)
from members.swap_lines import open_standard_lines
from members.terms import lock_terms
from rulebook.currencies import CLS_CURRENCIES


@transaction.atomic
def register_member(member: Member, *, actor: User | None, now: datetime) -> Member:
    """Store a firm with its own agreement, margin pool and account. It clears nothing until licensed."""
    lock_terms()
    member.full_clean()
    member.save()
    agreement = StandardAgreement.objects.create(member=member, kind=StandardAgreement.Kind.OWN)
    pool = MarginPool.objects.create(agreement=agreement, code=f"{member.code}-OWN")
    TransactionAccount.objects.create(pool=pool, code=f"{member.code}-{TransactionAccount.FIRST}")
    trail.record(
        "member.registered", member, actor=actor, now=now, after={"LEI": member.lei, "BIC": member.bic}
    )
    return member


@transaction.atomic
def grant_currency_licence(
    member: Member,
    *,
    start: date,
    accounts: Mapping[str, tuple[NostroBank, str]],
    maximum_amounts: Mapping[str, Decimal],
    actor: User | None,
    now: datetime,
) -> Licence:
    """License a member for currency products, with its accounts, limits and swap lines (3.1.3)."""
    lock_terms(member.pk)
    for currency, (bank, account) in accounts.items():
        key = {"member": member, "currency": currency}
        NostroNomination.objects.supersede(start, key, bank=bank, account=account)
    for currency, amount in maximum_amounts.items():
        MaximumAmount.objects.supersede(start, {"member": member, "currency": currency}, amount=amount)
    open_standard_lines(member, start)
    licence = Licence.objects.create(
        member=member,
        products=Licence.Products.CURRENCY,
        kind=Licence.Kind.DIRECT,
        currencies=list(CLS_CURRENCIES),
        valid_from=start,
    )
    trail.record(
        "licence.granted", member, actor=actor, now=now, after={"licence": str(licence), "from": start}
    )
    return licence
