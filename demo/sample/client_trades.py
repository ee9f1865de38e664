"""Clients' swaps against ALPHA: a package with a credit limit token, and a trade that ALPHA has to accept."""

from datetime import datetime

from backoffice.rules.in_force import calendars
from clearing.market.snapshots import market_at
from clearing.novation.intake import submit
from clearing.trades.readers import record_from_fields
from demo import firms
from demo.sample import logins
from demo.sample.roster import millions
from rulebook.frankfurt import day_of
from rulebook.swaps.indices import ESTR
from rulebook.swaps.tenors import YEAR
from rulebook.trades import TradeRecord


def send(now: datetime) -> None:
    package = {"package_id": "CURVE-1", "package_size": "2"}
    records = [
        _swap("CURVE-1A", "payer", "OSCAR", "ROMEO", 50, 2, now, payer_token="OSCAR-7741", **package),
        _swap("CURVE-1B", "receiver", "OSCAR", "ROMEO", 20, 5, now, receiver_token="OSCAR-7742", **package),
        _swap("PAPA-1", "receiver", "ALPHA", "PAPA", 10, 3, now),
    ]
    submit(records, source="Simulated trade source", actor=logins.user(logins.TRADE_SOURCE), now=now)


def _swap(
    trade_id: str, side: str, member: str, client: str, size: int, years: int, now: datetime, **more: str
) -> TradeRecord:
    start = calendars().house.shift(day_of(now), 2)
    fields = {
        "product": "ois",
        "trade_id": trade_id,
        "trade_date": day_of(now),
        **dict.fromkeys(("payer", "receiver"), "ALPHA"),
        side: firms.lei(client),
        f"{side}_member": member,
        f"{side}_account": f"{member}-{client}",
        "currency": "EUR",
        "notional": millions(size),
        "start_date": start,
        "end_date": YEAR.after(start, years),
        "index": ESTR.name,
        "fixed_rate_percent": f"{100 * market_at(now).curve('ESTR').zero_rate(years):.3f}",
    }
    return record_from_fields({name: str(value) for name, value in fields.items()} | more)
