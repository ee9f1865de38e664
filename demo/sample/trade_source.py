"""The simulated trade source, which sends a few trades every ten minutes of the dealing day."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta
from random import Random

from backoffice.rules.in_force import calendars
from clearing.market.snapshots import market_at
from clearing.novation.intake import submit
from clearing.trades.models import Trade
from clearing.trades.readers.tickets import Ticket, to_record
from demo.models import SampleHouse
from demo.sample import logins
from demo.sample.dealing import Dealer
from rulebook.frankfurt import day_of, moment

# It starts before novation opens, so the morning has a queue.
_FIRST, _INTERVAL, _SENDINGS = time(7, 20), timedelta(minutes=10), 65


def work(now: datetime) -> None:
    house = SampleHouse.objects.first()
    if house is None:
        return
    due = [trade_id for at, trade_id in _flow(day_of(now)) if house.traded_until < at <= now]
    if due and calendars().house.is_open(day_of(now)):
        deal = dealer(now).any_trade
        send([deal(trade_id) for trade_id in due], now)
        SampleHouse.objects.update(traded_until=now)


def dealer(now: datetime) -> Dealer:
    return Dealer(market_at(now), calendars())


def send(tickets: Sequence[Ticket], now: datetime) -> None:
    """Ids that the house knows are left out: after a restart, the same id would come at another rate."""
    known = Trade.objects.filter(trade_id__in=[ticket.trade_id for ticket in tickets])
    taken = set(known.values_list("trade_id", flat=True))
    records = [to_record(ticket) for ticket in tickets if ticket.trade_id not in taken]
    submit(records, source="Simulated trade source", actor=logins.user(logins.TRADE_SOURCE), now=now)


def _flow(day: date) -> Iterator[tuple[datetime, str]]:
    dice = Random(day.toordinal())
    times = [
        moment(day, _FIRST) + dice.randrange(_SENDINGS) * _INTERVAL for _ in range(dice.randint(170, 230))
    ]
    return ((at, f"SIM-{day:%y%m%d}-{number:03}") for number, at in enumerate(sorted(times), start=1))
