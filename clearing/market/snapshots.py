"""The market as the house knew it at a moment."""

import json
from datetime import date, datetime, timedelta
from decimal import Decimal
from hashlib import sha256

from backoffice.rules.in_force import parameters_on
from clearing.market.models import Observation, Snapshot
from rulebook.frankfurt import day_of
from rulebook.market import Market, is_priced
from rulebook.parameters import Parameters


def snapshot_at(instant: datetime, parameters: Parameters | None = None) -> Snapshot:
    """The latest value of each series that is not too old. Equal quotes on one day are one snapshot.

    Whoever stores a new one makes all others who want it wait for the commit, so lock pools first.
    """
    day = day_of(instant)
    age = timedelta(days=(parameters or parameters_on(day)).market_data_age_days)
    recent = Observation.objects.filter(effective_at__range=(instant - age - timedelta(days=1), instant))
    latest = recent.filter(date__gte=day - age).order_by("name", "-effective_at", "-id").distinct("name")
    rows = [
        row
        for row in latest.values_list("name", "value", "date", "delivery__illustrative")
        if is_priced(row[0])
    ]
    quotes = {name: [f"{value.normalize():f}", dated.isoformat()] for name, value, dated, _ in rows}
    if "GBPUSD" in quotes and "EURGBP" in quotes and quotes["GBPUSD"][1] < quotes["EURGBP"][1]:
        # The cross through the euro is newer than the direct quote.
        del quotes["GBPUSD"]
    return Snapshot.objects.get_or_create(
        digest=sha256(json.dumps([day.isoformat(), quotes], sort_keys=True).encode()).hexdigest(),
        defaults={
            "day": day,
            "quotes": quotes,
            "illustrative": any(row[3] for row in rows),
            "taken_at": instant,
        },
    )[0]


def market_of(snapshot: Snapshot) -> Market:
    return Market(snapshot.day, {name: Decimal(value) for name, (value, _) in snapshot.quotes.items()})


def market_at(instant: datetime) -> Market:
    return market_of(snapshot_at(instant))


def spot_date(snapshot: Snapshot, currency: str) -> date:
    """The day of the oldest quote behind a currency's dollar rate."""
    names = [f"{currency}USD"] if f"{currency}USD" in snapshot.quotes else ["EURUSD", f"EUR{currency}"]
    return min(date.fromisoformat(snapshot.quotes[name][1]) for name in names)
