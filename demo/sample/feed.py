"""The simulated price feed.

Made-up exchange rates are only ever live quotes, and all else that is made up is labelled illustrative. So
the publishers' own files can be loaded at any time: their values take the place of the made-up ones.
"""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta

from backoffice.rules.in_force import calendars
from clearing.market.models import Observation
from clearing.market.publishing import publish
from demo.models import SampleHouse
from demo.sample import prices, rates
from demo.sample.first_week import FRIDAY
from rulebook.calendars import ONE_DAY
from rulebook.frankfurt import day_of, moment
from rulebook.series import Reading

# A coupon that is being compounded began a year ago at most.
_PAST_FIXINGS = timedelta(days=380)
# Each new quote revalues every pool, so the days that pass before anyone signs in have few.
_QUIET_HOURS = (time(prices.HOURS[0]), time(14), time(prices.HOURS[-1]))


def load_past_fixings(today: date, now: datetime) -> None:
    days = (today - timedelta(days=back) for back in range(_PAST_FIXINGS.days, 0, -1))
    past = [*rates.price_indices_before(today), *(each for day in days for each in prices.fixings(day))]
    _publish(past, "Illustrative fixings", illustrative=True, now=now)


def work(now: datetime) -> None:
    house = SampleHouse.objects.first()
    # Everything is published on the hour.
    if house is None or now.replace(minute=0, second=0, microsecond=0) <= house.quoted_until:
        return
    day, is_open = day_of(house.quoted_until), calendars().house.is_open
    while day <= day_of(now):
        if house.quoted_until < moment(day, time(prices.HOURS[0])) <= now:
            _publish(prices.fixings(day), "Illustrative fixings", illustrative=True, now=now)
        if is_open(day):
            _publish_day(day, house.quoted_until, now)
        day += ONE_DAY
    SampleHouse.objects.update(quoted_until=now)


def _publish_day(day: date, since: datetime, now: datetime) -> None:
    due = [each for each in prices.quotes(day) if since < moment(day, each.time or time.min) <= now]
    if day < FRIDAY:
        due = [each for each in due if each.time in _QUIET_HOURS]
    _publish(due, "Simulated price feed", illustrative=True, now=now)
    # New history means new margin scenarios, so it comes once, when the day is over.
    if moment(day + ONE_DAY, time.min) <= now:
        _publish(prices.reference_rates(day), "ECB reference rates", illustrative=False, now=now)
        _publish(prices.curves(day), "Illustrative curves", illustrative=True, now=now)


def _publish(readings: Sequence[Reading], source: str, *, illustrative: bool, now: datetime) -> None:
    """A value that a user has loaded stands."""
    stored = Observation.objects.filter(
        name__in={each.name for each in readings}, date__in={each.date for each in readings}
    )
    taken = set(stored.values_list("name", "date", "time"))
    if new := [each for each in readings if (each.name, each.date, each.time) not in taken]:
        publish(new, source=source, illustrative=illustrative, actor=None, now=now)
