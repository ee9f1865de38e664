from datetime import time

import pytest

from rulebook.errors import Refused
from rulebook.parameters import DEFINITIONS, Parameters, format_value, parse_value


def test_every_default_is_within_its_bounds_and_survives_being_written_out():
    for name, definition in DEFINITIONS.items():
        assert parse_value(name, format_value(definition.default)) == definition.default, name


def test_a_value_may_be_typed_with_spaces_and_capitals():
    assert parse_value("accept_risk_reducing_trades", " Yes ") is True


@pytest.mark.parametrize(
    ("name", "text", "advice"),
    [
        ("accept_risk_reducing_trades", "1", "yes or no"),
        ("cls_cut_off", "24:00", "a time such as"),
        ("fx_spot_days", "0", "a whole number from 1 to 10"),
        ("fx_spot_days", "11", "a whole number from 1 to 10"),
        ("fx_spot_days", "2.5", "a whole number"),
        ("stress_weight", "NaN", "a number from 0 to 1"),
        ("swap_line_usd", "1,000", "without separators"),
    ],
)
def test_a_value_of_the_wrong_kind_or_size_is_refused_with_advice(name, text, advice):
    with pytest.raises(Refused, match=advice):
        parse_value(name, text)


def test_the_days_times_must_keep_their_order():
    assert Parameters().out_of_order() is None
    assert Parameters(first_call=time(12)).out_of_order() == ("first_preliminary", "first_call")
