"""How the rules are changed: which need a consultation, and how long notice runs (Chapter I 17)."""

import re
from datetime import date

from dateutil.relativedelta import relativedelta

from rulebook.calendars import Calendar
from rulebook.parameters import Parameters

# Chapter I 17.2.4. A clause without a chapter is Chapter VIII's.
SPECIAL_PROVISIONS = (
    *("Chapter I 1.5", "Chapter I 6", "Chapter I 7", "Chapter I 17"),
    *("2.2.5 (7)", "3.3", "3.4", "3.5", "3.6", "3.7", "4.4", "4.5", "4.6", "4.7", "4.10"),
    *("Committee rules", "Auction rules"),
)
_SPECIAL = re.compile(
    rf"(Chapter VIII )?({'|'.join(map(re.escape, SPECIAL_PROVISIONS))})(?!\d)", re.IGNORECASE
)


def is_special(clause: str) -> bool:
    """3.3.3.1 (1) lies within 3.3, and 3.13 does not lie within 3.1."""
    return bool(_SPECIAL.match(clause))


def yields_to_emergencies(clause: str) -> bool:
    """An emergency resolution cannot change the way in which rules are changed (1.5 (1))."""
    return not clause.startswith("Chapter I 17")


def consultation_ends(published: date, parameters: Parameters) -> date:
    """Its last day: one that opens on 2 February ends at midnight on 2 March."""
    return published + relativedelta(months=parameters.consultation_months)


def after_notice(day: date, parameters: Parameters, calendar: Calendar, *, prolonged: bool = False) -> date:
    """The first business day after a notice that runs from the end of this day.

    From Friday 2018-03-02, 15 business days end on 03-23 and give 03-26, and three months give 06-04.
    """
    regular = calendar.shift(day, parameters.rule_notice_days + 1)
    months = relativedelta(months=parameters.prolonged_notice_months)
    return max(regular, calendar.next(day + months)) if prolonged else regular
