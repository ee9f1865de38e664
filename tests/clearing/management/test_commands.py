import io
import json
import os
import subprocess
import sys
from datetime import date
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from tests.backoffice.files.examples import EXAMPLES, damaged_copies, example, unzipped, workbook, zipped
from tests.samples import sample

PROJECT = Path(__file__).parents[3]
BANK_FILES = PROJECT / "tests" / "fixtures" / "bank"
FORWARD = EXAMPLES / "fx-forward.xml"


def run(*arguments):
    output = io.StringIO()
    call_command(*map(str, arguments), stdout=output)
    return output.getvalue()


def read(path, *options):
    return json.loads(run("read", path, "--json", *options))


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "upload"
        path.write_bytes(content)
        return path

    return save


def test_a_trade_is_printed_with_its_verdict_and_amounts_as_strings():
    (trade,) = read(FORWARD, "--on", "trade-date")["trades"]
    verdict = {name: trade[name] for name in ("id", "product", "eligible", "reasons")}
    assert verdict == {"id": "FX-1002", "product": "fx-forward", "eligible": True, "reasons": []}
    assert trade["payments"][1] == {
        "date": "2026-09-15",
        "currency": "USD",
        "amount": "1589000.32",
        "payer": "CHARLIE",
        "receiver": "ALPHA",
    }


def test_an_ineligible_trade_is_no_error():
    (trade,) = read(FORWARD, "--on", "2026-09-15")["trades"]
    assert [(each["code"], each["rule"]) for each in trade["reasons"]] == [("minimum-term", "3.1.4.1 (5)")]
    assert "minimum-term, 3.1.4.1 (5): The first payment" in run("read", FORWARD, "--on", "2026-09-15")


def test_trades_are_judged_as_of_today_by_default(saved):
    (trade,) = read(saved(example("fx-forward.xml").replace(b"2026-", b"2020-")))["trades"]
    assert [each["code"] for each in trade["reasons"]] == ["minimum-term"]


def test_market_data_is_printed_as_observations(saved):
    path = saved(b"date;SOFR\n03/04/2026;3,650")
    observations = read(path, "--date-order", "dmy", "--decimal-mark", ",")["observations"]
    assert observations == [{"date": "2026-04-03", "name": "SOFR", "value": "3.65"}]


def test_a_table_of_trades_with_columns_called_name_and_date_is_still_trades(saved):
    path = saved(example("fx-trades.csv").replace(b"reference", b"name,date"))
    assert len(read(path)["trades"]) == 3


def test_a_bank_entry_is_printed_with_its_sign(saved):
    message = b"MT900\n:20:BANK1\n:21:OURS1\n:25:ACCOUNT\n:32A:260317USD1250,5\n"
    report = read(saved(message))
    (entry,) = report["entries"]
    assert [
        entry[name] for name in ("account", "currency", "amount", "value_date", "status", "references")
    ] == [*("ACCOUNT", "USD", "-1250.50", "2026-03-17", "booked", ["OURS1", "BANK1"])]
    assert report["warnings"] == []


def test_every_public_bank_file_but_a_payment_order_has_entries():
    paths = [*sample("swift-mt").iterdir(), *sample("iso20022/samples").glob("*camt*")]
    assert len(paths) > 20
    assert [path.name for path in paths if not read(path)["entries"]] == []


def test_holidays_are_the_closed_weekdays_with_both_ends_included():
    assert run("holidays", "euta", "2026-04-03", "2026-05-01") == "2026-04-03\n2026-04-06\n2026-05-01\n"
    assert run("holidays", "USNY", "2026-07-01", "2026-07-31") == ""


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("read", EXAMPLES / "absent.csv"), "cannot be opened: No such file"),
        (("read", EXAMPLES), "is a folder"),
        (("read", "x" * 300), "cannot be opened"),
        (("read", PROJECT / "pyproject.toml"), "not a file of trades, market data or bank entries"),
        (("read", FORWARD, "--on", "tomorrow"), '--on: "tomorrow" is not a date'),
        (("read", FORWARD, "--on", "9999-12-31"), "--on: 9999-12-31 is outside"),
        (("holidays", "MARS", "2026-01-01", "2026-12-31"), '"MARS" is not a business centre'),
        (("holidays", "EUTA", "2026-02-30", "2026-12-31"), 'FROM: "2026-02-30" is not a date'),
        (("holidays", "EUTA", "0001-01-01", "2026-12-31"), "FROM: 0001-01-01 is outside"),
        (("holidays", "EUTA", "2026-01-02", "2026-01-01"), "is after TO"),
    ],
)
def test_bad_input_ends_with_status_2_and_the_cause(arguments, cause):
    with pytest.raises(CommandError, match=cause) as caught:
        run(*arguments)
    assert caught.value.returncode == 2


def test_a_closed_pipe_ends_with_status_2_and_no_traceback_and_nothing_is_stored(tmp_path):
    environment = os.environ | {"CLEARHOUSE_DATA": str(tmp_path / "data")}
    for name in ("DATABASE_URL", "DJANGO_SETTINGS_MODULE"):
        environment.pop(name, None)
    reading_end, writing_end = os.pipe()
    os.close(reading_end)
    command = [sys.executable, PROJECT / "manage.py", "read", FORWARD]
    with os.fdopen(writing_end) as pipe:
        ended = subprocess.run(command, stdout=pipe, stderr=subprocess.PIPE, env=environment, text=True)
    assert (ended.returncode, ended.stderr) == (
        2,
        "CommandError: the output cannot be written: Broken pipe\n",
    )
    assert not (tmp_path / "data").exists()


def originals():
    sheet = workbook([["date", "name", "value"], [date(2026, 3, 4), "SOFR", (0.0365, "0.00%")]])
    yield from (path.read_bytes() for path in sorted([*EXAMPLES.iterdir(), *BANK_FILES.iterdir()]))
    yield b"Effective Date,Rate Type,Rate (%),SOFR Index\n03/04/2026,SOFR,3.6,1.2\n"
    yield b'<a><Cube><Cube time="2026-03-04"><Cube currency="USD" rate="1.09"/></Cube></Cube></a>'
    yield b"2026-03-04,FX/RATE/GBP/USD,1.27\n2026-03-04,MM/RATE/EUR/2D/3M,0.025\n"
    yield from (sheet, zipped({"trades.csv": example("fx-trades.csv")}))


def damaged_files(copies):
    for content in originals():
        yield from damaged_copies(content, copies)
    parts = unzipped(workbook([["date", "SOFR"], [date(2026, 3, 4), 3.65]]))
    for name in ("xl/workbook.xml", "xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/sharedStrings.xml"):
        yield from (zipped(parts | {name: copy}) for copy in damaged_copies(parts[name], copies))


def test_a_damaged_file_is_read_or_refused_and_nothing_else(saved):
    statuses = set()
    for content in damaged_files(copies=60):
        try:
            read(saved(content), "--on", "trade-date")
            statuses.add(0)
        except CommandError as error:
            statuses.add(error.returncode)
    assert statuses == {0, 2}


def test_a_doubt_names_the_option_that_settles_it(saved):
    path = saved(b"date,name,value\n03/04/2026,SOFR,3.6\n")
    with pytest.raises(CommandError, match=r"line 2, date: .* is ambiguous.* with --date-order"):
        read(path)
    assert read(path, "--date-order", "mdy")["observations"][0]["date"] == "2026-03-04"
