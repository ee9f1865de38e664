"""The simulated price feed.

Made-up exchange rates and SOFR are only ever live quotes, never a day's value. So the publishers' own
files can be loaded at any time without contradicting what is stored.
"""

from collections.abc import Sequence
from datetime import datetime, time

from backoffice.rules.in_force import calendars
from clearing.market.models import Observation
from clearing.market.publishing import publish
from demo.models import SampleHouse
from demo.sample import prices
from rulebook.calendars import ONE_DAY
from rulebook.frankfurt import day_of, moment
from rulebook.series import Reading


def work(now: datetime) -> None:
    house = SampleHouse.objects.first()
    # Everything is published on the hour.
    if house is None or now.replace(minute=0, second=0, microsecond=0) <= house.quoted_until:
        return
    for day in calendars().house.open_days(day_of(house.quoted_until), day_of(now)):
        due = [each for each in prices.quotes(day) if moment(day, each.time or time.min) <= now]
        _publish(due, "Simulated price feed", illustrative=True, now=now)
        # New history means new margin scenarios, so it comes once, when the day is over.
        if moment(day + ONE_DAY, time.min) <= now:
            _publish(prices.reference_rates(day), "ECB reference rates", illustrative=False, now=now)
            _publish(prices.curves(day), "Illustrative curves", illustrative=True, now=now)
    SampleHouse.objects.update(quoted_until=now)


def _publish(readings: Sequence[Reading], source: str, *, illustrative: bool, now: datetime) -> None:
    """A value that a user has loaded stands."""
    stored = Observation.objects.filter(
        name__in={each.name for each in readings}, date__in={each.date for each in readings}
    )
    taken = set(stored.values_list("name", "date", "time"))
    new = [each for each in readings if (each.name, each.date, each.time) not in taken]
    publish(new, source=source, illustrative=illustrative, actor=None, now=now)
