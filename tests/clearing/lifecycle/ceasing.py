"""Houses in which an index is about to cease, or has."""

from datetime import date
from decimal import Decimal
from math import exp

import pytest

from clearing.lifecycle.models import IndexChange, Link
from clearing.lifecycle.terminating import terminate
from clearing.lifecycle.transfers.asking import transfer
from clearing.margin.models import Mark
from tests.clearing.lifecycle.events import by, consent, eventful_house, side
from tests.house import MILLION, swap_house
from tests.remembering import remembered

ENDS = {"index": "EURIBOR", "ceases_on": "2026-04-01", "statement": "Its administrator <b>stops</b> it."}
TO_ESTR = ENDS | {"successor": "ESTR", "spreads": "15"}


def announce(house, action, **terms):
    house.four_eyes(f"announce-{action}", **terms)
    return IndexChange.objects.first()


@remembered
def announced_house():
    """On 3 March, with a day's notice, EURIBOR is to be converted at the close of the 4th."""
    house = eventful_house()
    house.set_parameters(index_conversion_notice_days=1)
    house.stage.fix({}, days_back=100)
    for trade_id, day in (("PAID", "04"), ("DUE", "05")):
        life = {"start_date": f"2025-12-{day}", "end_date": f"2026-12-{day}"}
        assert house.swap("irs", "CHARLIE", trade_id=trade_id, tenor="3M", **life).status == "novated"
    announce(house, "index-conversion", **TO_ESTR, day=date(2026, 3, 4))
    house.go_to("2026-03-04 09:00")
    return house


@remembered
def converted_house():
    """Three trades come after the announcement. One swap is locked, and part of another moves that night."""
    house = announced_house()
    house.swap("fra", "DELTA", trade_id="LATE")
    house.swap("fra", "DELTA", trade_id="SOON", start_date="2026-03-18", end_date="2026-09-18")
    house.swap(
        "xccy",
        "CHARLIE",
        trade_id="CROSS",
        payer_index="EUR-EURIBOR",
        payer_tenor="3M",
        start_date="2026-03-06",
        end_date="2027-03-06",
    )
    terminate(side("IRS", "ALPHA"), **by(house, "ALPHA"))
    part = {"transactions": [side("PAID", "CHARLIE").pk], "notional": Decimal(33_333_333)}
    consent(house, transfer(**part, to_member="DELTA", ground="merger", **by(house, "CHARLIE")), "DELTA")
    house.go_to("2026-03-04 23:30")
    return house


@remembered
def dollar_house():
    """On 2 March, with the Federal Funds rate beside SOFR, and no trade."""
    house = swap_house()
    house.stage.add_curves({"EFFR": Decimal("3.9")})
    house.curves({"USD": "3.6", "EUR": "1.9"})
    house.stage.fix({"EFFR": Decimal("3.96")}, days_back=10)
    return house


NOTIONAL = 100 * MILLION


def growth(rate, start, end):
    return exp(rate * (end - start).days / 365)


def about(figure):
    return pytest.approx(Decimal(figure), abs=Decimal("0.02"))


def heir(transaction):
    end = transaction.links.get(role="ended")
    started = Link.objects.filter(event=end.event, strand=end.strand, role="started")
    return started.get(transaction__account=transaction.account).transaction


def marked(transaction, day):
    return Mark.objects.get(transaction=transaction, valuation__day=day)
