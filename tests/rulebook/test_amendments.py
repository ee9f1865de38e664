from datetime import date

import pytest

from rulebook.amendments import after_notice, consultation_ends, is_special
from rulebook.calendars import Calendars
from rulebook.parameters import DEFINITIONS, Parameters

RULES, TARGET = Parameters(), Calendars().house


def test_the_dates_of_the_circular_that_brought_in_currency_products():
    """Its consultation ran from 2 February to 2 March 2018, and it took effect on 26 March."""
    last_day = consultation_ends(date(2018, 2, 2), RULES)
    assert (last_day, after_notice(last_day, RULES, TARGET)) == (date(2018, 3, 2), date(2018, 3, 26))


def test_three_months_that_end_on_a_saturday_give_the_monday():
    assert after_notice(date(2018, 3, 2), RULES, TARGET, prolonged=True) == date(2018, 6, 4)


def test_good_friday_and_easter_monday_do_not_count():
    # Five days from 23 March, four before Easter and four after it, and 13 and 14 April.
    assert after_notice(date(2026, 3, 20), RULES, TARGET) == date(2026, 4, 15)


@pytest.mark.parametrize(
    ("name", "special"),
    [
        ("swap_line_usd", True),
        ("penalty_rate", True),
        ("fund_buffer", True),
        ("committee_meeting_minutes", True),
        ("rule_notice_days", True),
        ("cls_cut_off", False),
        ("margin_confidence", False),
        ("substitution_notice_days", False),
    ],
)
def test_a_parameter_is_a_special_provision_by_its_clause(name, special):
    assert is_special(DEFINITIONS[name].clause) is special


@pytest.mark.parametrize(
    ("clause", "special"), [("4.10", True), ("4.1.6", False), ("3.31", False), ("", False)]
)
def test_a_clause_lies_within_another_by_whole_numbers(clause, special):
    assert is_special(clause) is special
