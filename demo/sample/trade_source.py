"""The simulated trade source, which sends a few trades every ten minutes of the dealing day.

Once members are licensed for swaps, it sends some of those twice a day.
"""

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
from demo.sample.swap_dealing import SwapDealer
from members.models import Licence
from rulebook.frankfurt import day_of, moment
from rulebook.trades import TradeRecord

# It starts before novation opens, so the morning has a queue.
_FIRST, _INTERVAL, _SENDINGS = time(7, 20), timedelta(minutes=10), 65
_SWAP_SENDINGS, _SWAPS_AT_ONCE = (time(10), time(15)), 6


def work(now: datetime) -> None:
    house = SampleHouse.objects.first()
    if house is None:
        return
    fx, swaps = (
        [trade_id for at, trade_id in flow(day_of(now)) if house.traded_until < at <= now]
        for flow in (_flow, _swap_flow)
    )
    if (fx or swaps) and calendars().house.is_open(day_of(now)):
        deal = dealer(now)
        records = [to_record(deal.any_trade(trade_id)) for trade_id in fx]
        if swaps and Licence.objects.on(day_of(now)).filter(cross_currency_swaps=True).exists():
            records += map(SwapDealer(deal.market, deal.calendars).any_swap, swaps)
        send_records(records, now)
        SampleHouse.objects.update(traded_until=now)


def dealer(now: datetime) -> Dealer:
    return Dealer(market_at(now), calendars())


def swap_dealer(now: datetime) -> SwapDealer:
    return SwapDealer(market_at(now), calendars())


def send(tickets: Sequence[Ticket], now: datetime) -> None:
    send_records([to_record(ticket) for ticket in tickets], now)


def send_records(records: Sequence[TradeRecord], now: datetime) -> None:
    """Ids that the house knows are left out: after a restart, the same id would come at another rate."""
    known = Trade.objects.filter(trade_id__in=[record.id for record in records])
    taken = set(known.values_list("trade_id", flat=True))
    new = [record for record in records if record.id not in taken]
    submit(new, source="Simulated trade source", actor=logins.user(logins.TRADE_SOURCE), now=now)


def _flow(day: date) -> Iterator[tuple[datetime, str]]:
    dice = Random(day.toordinal())
    times = [
        moment(day, _FIRST) + dice.randrange(_SENDINGS) * _INTERVAL for _ in range(dice.randint(170, 230))
    ]
    return ((at, f"SIM-{day:%y%m%d}-{number:03}") for number, at in enumerate(sorted(times), start=1))


def _swap_flow(day: date) -> Iterator[tuple[datetime, str]]:
    times = [moment(day, at) for at in _SWAP_SENDINGS for _ in range(_SWAPS_AT_ONCE)]
    return ((at, f"SWAP-{day:%y%m%d}-{number:02}") for number, at in enumerate(times, start=1))
