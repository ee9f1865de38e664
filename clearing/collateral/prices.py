"""Loading securities' prices, and watching for those that have gone stale."""

from collections.abc import Sequence
from datetime import date, datetime

from django.db import transaction
from django.db.models import Sum
from django.urls import reverse

from backoffice.access.models import User
from backoffice.db.locks import lock_until_commit
from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from backoffice.rules.in_force import parameters_on
from clearing.collateral.models import Booking, Price, Security
from clearing.collateral.price_files import Quote
from clearing.collateral.schedule import priced, terms_on
from rulebook.errors import Conflict, Refused
from rulebook.frankfurt import day_of


def lock_prices() -> None:
    lock_until_commit("security prices")


@transaction.atomic
def load(quotes: Sequence[Quote], *, source: str, actor: User | None, now: datetime) -> int:
    """Store what is new, or nothing. A vendor's file may hold securities that the house does not know."""
    lock_prices()
    new = new_among(quotes, day_of(now))
    record(new, source=source, actor=actor, now=now)
    return len(new)


def new_among(quotes: Sequence[Quote], today: date) -> list[Quote]:
    """Those that would be stored. One that cannot be taken is refused."""
    isins = {quote.isin for quote in quotes}
    rise = parameters_on(today).collateral_price_rise
    latest = {
        each.isin: (price, on) for each, price, on in priced(Security.objects.filter(isin__in=isins), today)
    }
    same_days = Price.objects.filter(security__isin__in=list(latest), day__in={quote.day for quote in quotes})
    stored = {(each.security_id, each.day): each.percent for each in same_days.order_by("pk")}
    new = []
    for quote in (each for each in quotes if each.isin in latest):
        isin, day, percent = quote
        if day > today:
            raise Refused(f"The price of {isin} is dated {day}, which has not come yet.")
        if (known := stored.get((isin, day))) is not None:
            if known != percent:
                raise Conflict(
                    f"{isin} has the price {known.normalize():f} on {day}, not {percent}. "
                    "A correction needs four eyes."
                )
            continue
        # Only a rise is doubted: refusing a fall would leave collateral counting for too much.
        last, last_day = latest[isin]
        if last and last_day and day > last_day and percent > last * (1 + rise):
            raise Refused(
                f"{isin} would rise from {last.normalize():f} to {percent}, by more than {rise:.0%}. "
                "If that is right, set the price under four eyes."
            )
        stored[isin, day] = percent
        new.append(quote)
    return new


def record(quotes: Sequence[Quote], *, source: str, actor: User | None, now: datetime) -> None:
    Price.objects.bulk_create(
        Price(security_id=isin, day=day, percent=percent, source=source, recorded_at=now, recorded_by=actor)
        for isin, day, percent in quotes
    )
    watch(day_of(now), now)


def watch(day: date, now: datetime) -> str:
    """Keep an alert for each security that is held and whose price is stale."""
    balances = Booking.objects.values_list("security").annotate(held=Sum("nominal")).filter(held__gt=0)
    held, alerts = [isin for isin, _ in balances.order_by()], []
    if held:
        schedule = terms_on(day, held)
        alerts = [
            Alert(
                key=isin,
                title=f"{isin} is held as collateral and has had no price since {bond.priced_on}",
                detail="It counts for less, and after some days for nothing. Load a price.",
                link=reverse("collateral:security", args=[isin]),
            )
            for isin, bond in schedule.bonds.items()
            if bond.haircut is not None and bond.maturity > day and schedule.is_stale(bond)
        ]
    keep_alerts("security-price", alerts, now=now)
    return f"{len(alerts)} of {len(held)} securities held have a stale price."
