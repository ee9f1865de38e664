import csv
import io
import json
import random
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction

import pytest
from django.core.management import CommandError, call_command

from clearing.market.readers import read_market_data
from rulebook.calendars import Calendars
from rulebook.swaps import indices
from rulebook.swaps.fixings import Fixings
from rulebook.swaps.overnight import CompoundedRate
from tests.backoffice.files.examples import EXAMPLES
from tests.samples import sample

WEEK = "date,name,value\n" + "".join(f"2026-03-{day},SONIA,5\n" for day in range(16, 21))


def run(*arguments):
    output, errors = io.StringIO(), io.StringIO()
    call_command(*map(str, arguments), stdout=output, stderr=errors)
    return output.getvalue() + errors.getvalue()


@pytest.fixture
def compound(tmp_path):
    def command(index="SONIA", start="2026-03-16", end="2026-03-23", fixings=WEEK):
        (tmp_path / "fixings").write_text(fixings)
        return run("compound", index, start, end, "--fixings", tmp_path / "fixings")

    return command


def test_a_swap_is_printed_with_its_legs_and_periods():
    (trade,) = json.loads(run("read", EXAMPLES / "swap.xml", "--json", "--on", "trade-date"))["trades"]
    fixed, floating = trade["legs"]
    assert (trade["product"], trade["eligible"], fixed["currency"], fixed["payer"]) == (
        "irs",
        True,
        "EUR",
        "ALPHA",
    )
    days = {"start": "2026-03-19", "end": "2026-09-21", "payment": "2026-09-21"}
    assert (len(fixed["periods"]), floating["periods"][0]) == (
        10,
        days | {"notional": "50000000", "spread": "0"},
    )


def test_a_swap_that_is_not_eligible_still_shows_its_periods():
    text = run("read", EXAMPLES / "swaps.csv", "--on", "2030-01-01")
    assert "2026-06-17 to 2026-09-17  paid 2026-06-17  notional 500,000,000  rate 0.021" in text
    assert "minimum-term, 2.1.5.1 (5): The trade pays on 2026-06-17" in text


@pytest.mark.parametrize("name", ["SONIA", "sonia", "GBP-SONIA-OIS Compound", "GBP-WMBA-SONIA-COMPOUND"])
def test_the_compounded_rate_is_a_bare_number(compound, name):
    assert compound(name) == "5.0018\n"


def test_a_gap_in_the_file_takes_the_last_rate_and_says_so(compound):
    printed = compound(fixings=WEEK.replace("2026-03-18,SONIA,5\n", ""))
    assert printed == "5.0018\nSONIA has no value for 2026-03-18; the last before it is used (1.8.3).\n"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"index": "EUR-EURIBOR"}, "not an overnight index"),
        ({"index": "SOFR"}, "the file has no SOFR fixings"),
        ({"end": "2026-03-24"}, "needs SONIA from 2026-03-16 to 2026-03-23"),
        ({"start": "2026-03-15"}, "needs SONIA from 2026-03-13"),
        ({"end": "2026-03-16"}, "must be before TO"),
        ({"start": "soon"}, "FROM"),
        ({"fixings": "nothing"}, "no market data"),
    ],
)
def test_compound_ends_with_status_2_and_the_cause(compound, arguments, words):
    with pytest.raises(CommandError, match=words) as error:
        compound(**arguments)
    assert error.value.returncode == 2


@pytest.mark.parametrize(
    ("index", "rates", "levels", "pattern", "column"),
    [
        (indices.ESTR, "ecb/estr", "ecb/estr-compounded-index", "%Y-%m-%d", 2),
        (indices.SOFR, "nyfed/sofr", "nyfed/sofr-averages-index", "%m/%d/%Y", 16),
        (indices.SONIA, "boe/sonia", "boe/sonia-compounded-index", "%d %b %y", 1),
    ],
    ids=["ESTR", "SOFR", "SONIA"],
)
def test_compounded_rates_match_the_publishers_index_over_many_periods(index, rates, levels, pattern, column):
    _, *rows = csv.reader(sample(f"market/{levels}.csv").read_text().splitlines())
    published = {
        datetime.strptime(f"{row[0]} Z", f"{pattern} %z").date(): Fraction(row[column]) for row in rows
    }
    fixings = Fixings.of(read_market_data(sample(f"market/{rates}.csv").read_bytes()))
    # The Bank of England's index is off on 14 February 2023.
    days = sorted(published.keys() & fixings.levels[index.series].keys() - {date(2023, 2, 14)})
    chance, step = random.Random(6), Fraction(1, 10 ** (index.places + 2))
    for _ in range(400):
        first = chance.randrange(len(days) - 1)
        start, end = days[first], days[min(first + chance.choice([1, 5, 21, 63, 252, 700]), len(days) - 1)]
        per_year = Fraction(index.basis, (end - start).days)
        theirs = (published[end] / published[start] - 1) * per_year
        ours = CompoundedRate(index, start, end, Calendars().of(index.centre)).value(fixings)
        # Half a step for our rounding, and what eight decimal places in their index can be worth.
        noise = Fraction(Decimal("1.2e-8")) / published[start] * per_year
        assert abs(ours - theirs) <= step / 2 + noise, (start, end)


def test_compound_gives_the_new_york_feds_own_30_day_average():
    # Published for 10 April 2026.
    assert (
        run("compound", "SOFR", "2026-03-11", "2026-04-10", "--fixings", sample("market/nyfed/sofr.csv"))
        == "3.64349\n"
    )
