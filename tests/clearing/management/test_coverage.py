from dataclasses import replace
from datetime import date
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from demo.history import exchange_rates
from rulebook.parameters import Parameters
from rulebook.past_coverage import daily_markets, replay

REFERENDUM = date(2016, 6, 23)


def rates(first, last):
    return [each for each in exchange_rates() if first <= each.date.isoformat() <= last]


def coverage(tmp_path, readings, *options):
    path, output = tmp_path / "rates.csv", StringIO()
    path.write_text(
        "date,name,value\n" + "".join(f"{each.date},{each.name},{each.value}\n" for each in readings)
    )
    call_command("coverage", path, *options, stdout=output)
    return [" ".join(line.split()) for line in output.getvalue().splitlines()]


def test_the_british_referendum_breaches_the_margin_of_long_sterling_alone(tmp_path):
    """The ECB's GBP/USD went from 1.1389 / 0.76595 to 1.1102 / 0.8265, a fall of 9.66 %."""
    lines = coverage(tmp_path, rates("2013-01-01", "2016-06-30"), "--from", str(REFERENDUM), "--breaches")
    assert lines[0] == "From 2016-06-23 to 2016-06-23, aiming at 99.5%"
    assert lines[4].startswith("Long GBP/USD 1 1 0.00%")
    assert lines[5].startswith("Short GBP/USD 1 0 100.00%")
    assert lines[-1].startswith("2016-06-23 Long GBP/USD lost 9.66% against")


def test_a_days_margin_knows_nothing_of_that_day_or_later_ones():
    def margins(readings):
        return [each.margin for each in replay(daily_markets(readings), REFERENDUM, REFERENDUM, Parameters())]

    real = rates("2013-01-01", "2016-12-31")
    upset = [
        replace(each, value=each.value * each.date.day) if each.date >= REFERENDUM else each for each in real
    ]
    assert margins(upset) == pytest.approx(margins(real), rel=1e-12)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ([], "needs 800 days of both rates before 2016-01-04"),
        (["--from", "2020-01-01"], "No day from"),
        (["--to", "soon"], "--to"),
    ],
)
def test_a_history_that_will_not_do_is_refused_with_its_cause(tmp_path, options, cause):
    with pytest.raises(CommandError, match=cause):
        coverage(tmp_path, rates("2016-01-01", "2016-06-30"), *options)
