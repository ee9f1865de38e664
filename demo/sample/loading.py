"""Building the sample house through the real services. An interrupted build goes on where it stopped."""

from collections.abc import Collection, Iterator
from datetime import date

from django.apps import apps
from django.db import connection, transaction

from backoffice.clock import clock
from clearing.payments.own_funds import announce_own_funds
from demo import firms, travel
from demo.curves import INDEX_CURVES
from demo.history import FIRST_DAY, load_history
from demo.models import SampleHouse
from demo.sample import feed, logins, roster
from demo.sample.first_week import MONDAY, SCENES, START
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import Money

_OWN_FUNDS = {"EUR": 50, "USD": 25, "GBP": 10}
_FILLED_BY_MIGRATING = {"django_migrations", "django_content_type", "auth_permission"}


def check_database() -> None:
    """Refuse a database that holds anything but the sample house, before a migration can touch it."""
    tables = set(connection.introspection.table_names())
    if SampleHouse._meta.db_table in tables and SampleHouse.objects.exists():
        return
    ours = {model._meta.db_table for model in apps.get_models(include_auto_created=True)}
    if any(table not in ours or _has_rows(table) for table in tables - _FILLED_BY_MIGRATING):
        raise Refused(
            "The database holds data that is not the demo's, and was left as it is. "
            "Name an empty database in DATABASE_URL, or unset it and name a new folder with --data."
        )


def _has_rows(table: str) -> bool:
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
        return cursor.fetchone() is not None


def load() -> Iterator[date]:
    """Play whatever is left of the first week, yielding each day as it begins."""
    house = SampleHouse.objects.first() or found()
    day = None
    for number, (at, scene) in enumerate(SCENES[house.scenes_played :], start=house.scenes_played + 1):
        if day != day_of(at):
            yield (day := day_of(at))
        travel.come_to_rest()
        travel.travel(at)
        with transaction.atomic():
            scene(at)
            SampleHouse.objects.update(scenes_played=number)


@transaction.atomic
def found(*, history_since: date = FIRST_DAY, curves: Collection[str] = INDEX_CURVES) -> SampleHouse:
    """The house on the morning of its first day: members, users, market history, and cash on its way."""
    clock.move(START)
    firms.open_house_accounts()
    load_history(MONDAY, since=history_since, curves=curves, now=START)
    feed.load_past_fixings(MONDAY, START)
    roster.admit(roster.FIRMS, START)
    logins.create_users()
    for currency, size in _OWN_FUNDS.items():
        announce_own_funds(Money(roster.millions(size), currency), now=START)
    return SampleHouse.objects.create(quoted_until=START, traded_until=START)
