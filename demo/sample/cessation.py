"""An index conversion that is far enough off for members to preview it, and to go on dealing."""

from datetime import datetime

from demo.sample import logins

_TERMS = {
    "index": "EURIBOR",
    "ceases_on": "2027-01-04",
    "successor": "ESTR",
    "spreads": "1W 1, 1M 4, 3M 10, 6M 16, 1Y 30",
    "day": "2026-12-11",
    "statement": "Made up for the sample house, as are the spreads: EURIBOR is to end with the year.",
}


def announce(now: datetime) -> None:
    logins.agree("operator", "announce-index-conversion", now, **_TERMS)
