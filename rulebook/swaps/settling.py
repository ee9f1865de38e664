"""The day on which the house makes a swap's payment, and from when it owes them."""

from collections.abc import Iterable
from datetime import date
from fractions import Fraction
from functools import cache, lru_cache

from rulebook.calendars import Calendar, Calendars
from rulebook.currencies import Pair
from rulebook.swaps.adjustments import DateRule
from rulebook.swaps.indices import EFFR, ESTR, SONIA
from rulebook.swaps.overnight import OvernightRate
from rulebook.swaps.payments import DelayInterest, SwapPayment
from rulebook.swaps.terms import AnySwap

TWO_DAY_CURRENCIES = ("CZK", "DKK", "HUF", "JPY", "NOK", "SEK")  # 2.1.5.1 (5), 2.2.1 (3)
DELAY_INDICES = {"EUR": ESTR, "GBP": SONIA, "USD": EFFR}  # 4.2.1 (5), with €STR for EONIA


@lru_cache(maxsize=256)
def following(calendar: Calendar) -> DateRule:
    return cache(calendar.following)


def payment_calendar(terms: AnySwap, calendars: Calendars) -> Calendar:
    """The business days of a swap's own payments."""
    centres = {centre for leg in terms.legs for centre in leg.payments.adjustment.calendar.centres}
    return calendars.of(*sorted(centres))


def last_bilateral_day(terms: AnySwap, novation: date, calendars: Calendars) -> date:
    """What is due by then stays between the original parties (2.2.1 (3), 4.2.1 (4))."""
    is_slow = terms.legs[0].currency in TWO_DAY_CURRENCIES
    return payment_calendar(terms, calendars).next(novation) if is_slow else novation


def owed(
    payments: Iterable[SwapPayment], terms: AnySwap, novation: date, calendars: Calendars
) -> list[SwapPayment]:
    """The payments that novation on that day moves to the house, each for its whole period."""
    last_day = last_bilateral_day(terms, novation, calendars)
    return [payment for payment in payments if payment.scheduled > last_day]


def delay_interest(payment: SwapPayment, pair: Pair, calendars: Calendars) -> DelayInterest:
    """At the last overnight rate that is out when the payment is instructed, on the pair's day before."""
    index = DELAY_INDICES[payment.currency]
    calendar = calendars.of(index.centre)
    instructed = calendars.pair(pair).previous(payment.day)
    return DelayInterest(
        *(payment.day, payment.scheduled, payment.currency, payment.payer, payment.receiver),
        delayed=payment,
        rate=OvernightRate(index, calendar.previous(instructed), calendar),
        fraction=Fraction((payment.day - payment.scheduled).days, index.basis),
    )
