"""Moving a swap's dates onto business days.

These use the regular holidays. A closing day that operators add moves payments alone (2.1.5.1 (21)).
"""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from functools import cache, lru_cache, partial

from rulebook.calendars import Calendar
from rulebook.holidays import KNOWN_CENTRES

DateRule = Callable[[date], date]


class Convention(StrEnum):
    """The business day conventions, by their FpML codes. The last three are read but not cleared."""

    NONE = "NONE"
    FOLLOWING = "FOLLOWING"
    MODIFIED_FOLLOWING = "MODFOLLOWING"
    PRECEDING = "PRECEDING"
    MODIFIED_PRECEDING = "MODPRECEDING"
    NEAREST = "NEAREST"
    FRN = "FRN"


@dataclass(frozen=True, slots=True)
class Adjustment:
    """Go `days` business days on, or back if negative. With none, move a holiday by the convention."""

    convention: Convention = Convention.NONE
    centres: tuple[str, ...] = ()
    days: int = 0

    @property
    def calendar(self) -> Calendar:
        """A centre that the house does not know makes a trade ineligible, and has no holidays here."""
        return Calendar(tuple(centre for centre in self.centres if centre in KNOWN_CENTRES))

    def __call__(self, day: date) -> date:
        return date_rule(self)(day)


UNADJUSTED = Adjustment()


@lru_cache(maxsize=256)
def date_rule(adjustment: Adjustment) -> DateRule:
    """The adjustment as a function that remembers its answers, since a book asks for few distinct days."""
    if adjustment.days:
        return cache(partial(adjustment.calendar.shift, business_days=adjustment.days))
    return cache(partial(_adjusted, adjustment.convention, adjustment.calendar))


def _adjusted(convention: Convention, calendar: Calendar, day: date) -> date:
    if convention is Convention.NONE or calendar.is_open(day):
        return day
    after, before = calendar.next(day), calendar.previous(day)
    match convention:
        case Convention.FOLLOWING:
            return after
        case Convention.PRECEDING:
            return before
        case Convention.MODIFIED_FOLLOWING | Convention.FRN:
            return after if after.month == day.month else before
        case Convention.MODIFIED_PRECEDING:
            return before if before.month == day.month else after
        case Convention.NEAREST:
            return after if day.weekday() in (0, 6) else before
