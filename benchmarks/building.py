"""Two days of a house, through its real services: the book comes in on the first evening."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal
from itertools import islice

from django.db import connection, transaction

from backoffice.clock import clock
from backoffice.notices.models import Alert
from backoffice.rules.in_force import calendars, parameters_on
from backoffice.timetable.models import JobRun
from benchmarks.dealing import CURVES, Dealing, member_codes
from benchmarks.sizes import Size
from benchmarks.timing import Unsound, say
from clearing.market.models import Fix
from clearing.market.publishing import publish
from clearing.market.snapshots import snapshot_at
from clearing.novation import queue
from clearing.novation.intake import submit
from clearing.trades.models import Trade
from demo import firms, travel
from demo.history import load_history
from demo.models import SampleHouse
from demo.sample import feed, logins, prices
from demo.sample.first_week import MONDAY, START, TUESDAY
from members.models import Licence
from rulebook.frankfurt import moment
from rulebook.licensing import RATE_CURRENCIES
from rulebook.money import Money

# Enough for the scenarios, and quicker to load than all of it.
_HISTORY_SINCE = date(2022, 11, 1)
# No trade is to fail on a limit, though each is checked against them.
_AMPLE = Decimal(10**12)
_AT_ONCE = 10_000


def deal_the_book(size: Size, seed: int) -> None:
    _found(size)
    jump_to(moment(MONDAY, time(21)))
    _novate(size, f"B{seed}", size.trades)


def play_to_the_next_evening(size: Size, seed: int, times: int) -> None:
    """It ends before the third margin window, on a day that has added a hundredth to the book."""
    # A book is never novated in one day, so no report would list all of it.
    JobRun.objects.filter(job="novation-reports").update(status=JobRun.Status.DONE, started_at=clock.now())
    # A house's very first close resolves every swap again, and no later one does.
    Fix.objects.create(
        day=calendars().house.previous(MONDAY), kind=Fix.Kind.CLOSE, snapshot=snapshot_at(START)
    )
    logins.agree("risk", "adopt-standard-scenarios", clock.now())
    _analyse()
    say("Closing the first day")
    jump_to(moment(MONDAY, parameters_on(MONDAY).end_of_day))
    _analyse()
    say("Playing the second day")
    travel.travel(moment(TUESDAY, parameters_on(TUESDAY).cls_pay_out))
    jump_to(moment(TUESDAY, parameters_on(TUESDAY).third_preliminary) - timedelta(minutes=5))
    _novate(size, f"T{seed}", size.trades * times // 100)
    _analyse()
    check_jobs()


def jump_to(instant: datetime) -> None:
    """The jobs on the way run late, on one snapshot of the market."""
    clock.move(instant)
    travel.come_to_rest()


def move_the_market(at: time) -> None:
    """Set the clock to this time of the second day, and publish the exchange rates of its hour."""
    clock.move(now := moment(TUESDAY, at))
    quotes = [each for each in prices.quotes(TUESDAY) if each.time == time(at.hour)]
    publish(quotes, source="Benchmark", illustrative=True, actor=None, now=now)


def check_jobs() -> None:
    if run := JobRun.objects.filter(due_at__lte=clock.now()).exclude(status=JobRun.Status.DONE).first():
        raise Unsound(f"{run} is not done. {run.outcome}")


def check_all_novated() -> None:
    if trade := Trade.objects.exclude(status=Trade.Status.NOVATED).first():
        why = trade.reasons or list(Alert.objects.filter(cleared_at=None).values_list("detail", flat=True))
        raise Unsound(f"{trade} is {trade.status}: {why}")


@transaction.atomic
def _found(size: Size) -> None:
    clock.move(START)
    firms.open_house_accounts()
    load_history(MONDAY, since=_HISTORY_SINCE, curves=CURVES, now=START)
    feed.load_past_fixings(MONDAY, START)
    for number, code in enumerate(member_codes(size)):
        nostro = ("NORTH", "EAST", "SOUTH", "WEST")[number % 4]
        amounts = dict.fromkeys(("USD", "GBP"), _AMPLE)
        member = firms.admit(
            code, cash=Money(_AMPLE, "EUR"), maximum_amounts=amounts, nostro=nostro, now=START
        )
        firms.license_for_rates(member, Licence.Kind.GENERAL, nostro=nostro, also=RATE_CURRENCIES, now=START)
        firms.license_for_cross_currency_swaps(member, now=START)
    logins.create_users()
    # The simulated prices run, and the simulated trade source never does.
    SampleHouse.objects.create(quoted_until=START, traded_until=moment(date(2100, 1, 1), time.min))


def _novate(size: Size, prefix: str, count: int) -> None:
    records, done = Dealing(size, clock.now()).book(prefix, count), 0
    while batch := list(islice(records, _AT_ONCE)):
        say(f"Novating {(done := done + len(batch)):,} of {count:,} trades")
        submit(batch, source="Benchmark", actor=logins.user(logins.TRADE_SOURCE), now=clock.now())
        queue.work()
    check_all_novated()


def _analyse() -> None:
    """As autovacuum would have done in the time that a real book takes to grow."""
    with connection.cursor() as cursor:
        cursor.execute("VACUUM (ANALYZE, SKIP_LOCKED)")
