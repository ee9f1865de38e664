"""An eligible swap of each product, traded on Tuesday 17 March 2026, and ways to vary it."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

from clearing.trades.readers import record_from_fields
from rulebook.calendars import Calendars
from rulebook.money import Money
from rulebook.parameters import Parameters
from rulebook.swaps.adjustments import Adjustment, Convention
from rulebook.swaps.coupons import Coupon
from rulebook.swaps.criteria import judge_swap
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.resolving import resolve
from rulebook.swaps.terms import Steps, SwapFee

day = date.fromisoformat
TODAY = "2026-03-17"
COMMON = {
    "trade_id": "S1",
    "trade_date": TODAY,
    "payer": "A",
    "receiver": "B",
    "currency": "EUR",
    "notional": "100000000",
    "start_date": "2026-03-19",
    "end_date": "2028-03-19",
}
ESTR, SOFR, SONIA = "EUR-EuroSTR-COMPOUND", "USD-SOFR-COMPOUND", "GBP-SONIA-COMPOUND"
TERM_RATES = {
    "EUR": "EUR-EURIBOR",
    "CZK": "CZK-PRIBOR",
    "DKK": "DKK-CIBOR2",
    "HUF": "HUF-BUBOR",
    "NOK": "NOK-NIBOR",
    "PLN": "PLN-WIBOR",
    "SEK": "SEK-STIBOR",
    "USD": "USD-LIBOR",
}
OVERNIGHT_RATES = {
    "EUR": ESTR,
    "GBP": SONIA,
    "USD": SOFR,
    "CHF": "CHF-SARON-OIS-COMPOUND",
    "DKK": "DKK-DESTR-OIS Compound",
    "JPY": "JPY-TONA-OIS-COMPOUND",
    "SEK": "SEK-SWESTR-OIS Compound",
}


def ticket(product, currency="EUR", **fields):
    term, fixed = {"index": TERM_RATES.get(currency), "tenor": "6M"}, {"fixed_rate_percent": "2"}
    usual = {
        "irs": term | fixed | {"fixed_day_count": "30/360"},
        "ois": fixed | {"index": OVERNIGHT_RATES.get(currency)},
        "basis": term | {"payer_index": term["index"], "payer_tenor": "3M"},
        "fra": term | fixed | {"start_date": "2026-06-17", "end_date": "2026-12-17"},
        "zcis": fixed | {"index": "UK-RPI" if currency == "GBP" else "HICPxT"},
        "xccy": {"index": SOFR, "payer_index": OVERNIGHT_RATES.get(currency)},
    }
    return COMMON | {"product": product, "currency": currency} | usual[product] | fields


def swap(product, currency="EUR", **fields):
    return record_from_fields(ticket(product, currency, **fields)).terms


def changed(terms, *places, part=None, **changes):
    """With other values in some legs, or in one part of each. Leg 0 is the fixed one."""
    legs = list(terms.legs)
    for place in places:
        leg = legs[place]
        legs[place] = replace(leg, **({part: replace(getattr(leg, part), **changes)} if part else changes))
    return replace(terms, legs=tuple(legs))


def with_fee(terms, amount="100", currency="EUR", on=None):
    return replace(terms, fees=(SwapFee(Money(Decimal(amount), currency), "A", "B", on and day(on)),))


def steps(initial, on, value):
    return Steps(Decimal(initial), ((day(on), Decimal(value)),))


def adjustment(*centres, how="MODFOLLOWING", days=0):
    return Adjustment(Convention(how), centres, days)


def failures(terms, on=TODAY, **parameters):
    """The code and paragraph of each criterion that fails."""
    reasons = judge_swap(terms, day(on), Calendars(), Parameters(**parameters)).reasons
    return list(dict.fromkeys(f"{each.code} {each.rule.partition(' ')[2]}" for each in reasons))


def payments(terms, kind=object, payer=None, closed=()):
    calendars = Calendars(frozenset((centre, day(when)) for centre, when in closed))
    return [
        each for each in resolve(terms, calendars) if isinstance(each, kind) and payer in (None, each.payer)
    ]


def published(series, levels, through=date.min):
    return Fixings({series: {day(when): Decimal(level) for when, level in levels.items()}}, through)


def flat(**levels):
    """Each series was published once, long ago, and that level has stood in ever since."""
    return Fixings(
        {name.replace("_", "-"): {date.min: Decimal(each)} for name, each in levels.items()}, date.max
    )


NOTHING = Fixings({})


def amounts(terms, fixings=NOTHING, **which):
    return [str(each.amount(fixings)) for each in payments(terms, **which)]


def first_floating(terms):
    return payments(terms, Coupon, payer="B")[0]
