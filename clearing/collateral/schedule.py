"""Reading what the house takes on a day."""

from collections.abc import Collection
from datetime import date
from decimal import Decimal

from django.db.models import OuterRef, QuerySet, Subquery

from backoffice.db.compiled import compiled
from backoffice.rules.in_force import calendars, parameters_on
from clearing.collateral.models import Eligibility, IssuerLimit, Price, Security
from rulebook.calendars import Calendars
from rulebook.collateral import STANDARD_CURRENCIES, Bond, Schedule
from rulebook.parameters import Parameters
from rulebook.rates import FxRates

_eligibility = compiled(lambda assets, day: Eligibility.objects.on(day).filter(asset__in=assets))


def priced(securities: QuerySet[Security], day: date) -> list[tuple[Security, Decimal | None, date | None]]:
    """Each with its latest price up to that day, and the day of that price."""
    latest = Price.objects.filter(security=OuterRef("isin"), day__lte=day)[:1]
    rows = securities.annotate(price=Subquery(latest.values("percent")), on=Subquery(latest.values("day")))
    return [(each, each.price, each.on) for each in rows]


def read_schedule(
    isins: Collection[str], day: date, rates: FxRates, parameters: Parameters, days: Calendars
) -> Schedule:
    """Every currency, and those of these securities that the house knows."""
    terms = {each.asset: each for each in _eligibility([*STANDARD_CURRENCIES, *isins], day)}
    haircuts: dict[str, Decimal | None] = {**STANDARD_CURRENCIES}
    haircuts |= {asset: None if each.haircut is None else each.haircut / 100 for asset, each in terms.items()}
    limits = {each.issuer_lei: each for each in IssuerLimit.objects.on(day)} if isins else {}
    bonds = {}
    for security, price, priced_on in priced(Security.objects.filter(isin__in=isins), day) if isins else ():
        own, limit = terms.get(security.isin), limits.get(security.issuer_lei)
        bonds[security.isin] = Bond(
            name=security.name,
            currency=security.currency,
            issuer=security.issuer_lei,
            maturity=security.maturity,
            denomination=security.denomination,
            haircut=haircuts.get(security.isin),
            most=own.most if own else None,
            price=price,
            priced_on=priced_on,
            issuer_share=limit.share / 100 if limit else None,
            close_links=frozenset(limit.close_links if limit else ()),
        )
    currencies = {each: haircut for each in STANDARD_CURRENCIES if (haircut := haircuts[each]) is not None}
    return Schedule(day, currencies, bonds, rates, parameters, days.house)


def terms_on(day: date, isins: Collection[str] | None = None) -> Schedule:
    """Without exchange rates, for whoever values nothing. By default with all bonds yet to mature."""
    if isins is None:
        isins = list(Security.objects.filter(maturity__gt=day).values_list("isin", flat=True))
    return read_schedule(isins, day, FxRates({}), parameters_on(day), calendars())
