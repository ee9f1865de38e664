"""Applying for a licence."""

from collections.abc import Collection
from datetime import datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.notices.notifying import notify
from members.authority import require_for
from members.models import Application, Licence, Member
from members.terms import lock_terms
from rulebook.currencies import CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.licensing import check_scope


@transaction.atomic
def apply_for_licence(
    member: Member,
    *,
    products: str,
    kind: str,
    currencies: Collection[str],
    cross_currency_swaps: bool,
    actor: User,
    now: datetime,
) -> Application:
    require_for(member.pk, actor)
    currency_products = products == Licence.Products.CURRENCY
    if currency_products and kind != Licence.Kind.DIRECT:
        raise Refused("Currency products are licensed only as a direct licence, for own trades (1.1.1).")
    if currency_products and set(currencies) not in (set(), set(CLS_CURRENCIES)):
        raise Refused("A licence for currency products covers EUR, GBP and USD together (3.1.3).")
    currencies = CLS_CURRENCIES if currency_products else sorted(set(currencies))
    check_scope(
        currency_products=currency_products, currencies=currencies, cross_currency_swaps=cross_currency_swaps
    )
    lock_terms()
    if member.applications.filter(products=products, status=Application.Status.OPEN).exists():
        raise Refused(f"{member} already has an open application for these products. Close that one first.")

    application = member.applications.create(
        products=products,
        kind=kind,
        currencies=list(currencies),
        cross_currency_swaps=cross_currency_swaps,
        applied_on=day_of(now),
    )
    after = {"kind": application.get_kind_display(), "scope": application.scope}
    trail.record("application.made", application, actor=actor, now=now, after=after)
    return application


@transaction.atomic
def close_application(application: Application, *, reason: str, actor: User, now: datetime) -> Application:
    """The firm withdraws, or the house declines."""
    require_for(application.member_id, actor)
    lock_open(application)
    application.status = Application.Status.CLOSED
    application.save(update_fields=["status"])
    trail.record("application.closed", application, actor=actor, now=now, reason=reason)
    tell(application, "Your application is closed", reason, now)
    return application


def lock_open(application: Application) -> None:
    lock_terms()
    application.refresh_from_db()
    if application.status != Application.Status.OPEN:
        raise Refused(f"This application is already {application.status}.")


def tell(application: Application, subject: str, body: str, now: datetime) -> None:
    notify(application.member_id, subject, body, now=now, link=application.get_absolute_url())
