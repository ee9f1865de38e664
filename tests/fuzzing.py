"""Coverage-guided fuzzing of the readers: `make fuzz`. Any error but `Unreadable` is a finding.

Usage: python -m tests.fuzzing TARGET [libFuzzer's options]. A finding is saved in the current folder, and
giving its path as the option plays it again.
"""

import csv
import os
import random
import re
import sys
from contextlib import suppress
from pathlib import Path

import atheris
import django

from rulebook.errors import Unreadable
from tests.backoffice.files.examples import EXAMPLES, unzipped, workbook, zipped

ROOT = Path(__file__).parents[1]
PUBLIC_SAMPLES = {"fpml": ["fpml"], "bank": ["iso20022/samples", "swift-mt"], "tables": ["market"]}
# Long files slow the search down, and a table's further rows show nothing new.
LONGEST = {"tables": 1_500}
SHEET = "xl/worksheets/sheet1.xml"
# Changed bytes mostly break the syntax, so half of the changes put one of these in the place of a value.
VALUES = [
    *(b"", b"0", b"-1", b"1e9", b"1e-19", b"999999999999999", b"0.0000001", b"NaN", b"120", b"true", b"EUR"),
    *(b"1950-01-01", b"2149-12-31", b"2028-02-29", b"03/04/2026", b"24:00"),
    *(b"1T", b"D", b"T", b"EOM", b"IMM", b"5%", "Сделка".encode("cp1251")),
]
VALUE = re.compile(rb"(?<=>)[^<>\s]+(?=<)|(?<=[,:\n])[^,:\n<>]+(?=[,\n])")


def seeds(target):
    if target == "workbooks":
        return [sheet_of(table) for table in EXAMPLES.glob("*.csv")]
    paths = {
        "fpml": EXAMPLES.glob("*.xml"),
        "bank": (ROOT / "tests" / "fixtures" / "bank").iterdir(),
        "tables": [*EXAMPLES.glob("*.csv"), *EXAMPLES.glob("*.json")],
    }
    samples = os.environ.get("CLEARHOUSE_SAMPLES")
    public = [
        path for folder in PUBLIC_SAMPLES[target] if samples for path in Path(samples, folder).rglob("*.*")
    ]
    return [path.read_bytes() for path in (*paths[target], *public)]


def sheet_of(table):
    """A changed byte would only break an archive's checksum, so it is the sheet inside that is fuzzed."""
    rows = list(csv.reader(table.read_text().splitlines()))[:4]
    return unzipped(workbook(rows, constant_memory=True, strings_to_numbers=True))[SHEET]


def readers(target):
    with atheris.instrument_imports(include=["backoffice", "clearing", "rulebook"]):
        django.setup()
        from backoffice.files.conventions import UNSTATED
        from clearing.collateral.price_files import read_prices
        from clearing.defaults.bonds.reading import read_dealers, read_positions
        from clearing.lifecycle.compression.reading import read_proposal
        from clearing.management.trade_reports import TradeReport
        from clearing.market.readers import read_market_data
        from clearing.payments.messages.reading import read_bank_file
        from clearing.trades.readers import read_trades

    def read_and_judge(content):
        TradeReport(read_trades(content), on=None).data()

    others = [
        lambda content, read=read: read(content, UNSTATED)
        for read in (read_market_data, read_prices, read_positions, read_dealers, read_proposal)
    ]
    return {"fpml": [read_and_judge], "bank": [read_bank_file]}.get(target, [read_and_judge, *others])


def mutate(content, most, seed):
    chance = random.Random(seed)
    values = list(VALUE.finditer(content))
    if not values or chance.random() < 0.5:
        return atheris.Mutate(content, most)
    old = chance.choice(values)
    new = chance.choice([chance.choice(VALUES), chance.choice(values)[0], atheris.Mutate(old[0], 60)])
    return (content[: old.start()] + new + content[old.end() :])[:most]


def main(target, *options):
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    chosen = readers(target)
    # The sheet's styles 1 and 2 are a date and a percentage.
    parts = unzipped(workbook([["text", (1, "dd/mm/yyyy"), (1, "0.00%")]]))

    def try_one(content):
        file = zipped(parts | {SHEET: content}) if target == "workbooks" else content
        for read in chosen:
            with suppress(Unreadable):
                read(file)

    corpus = ROOT / ".fuzzing" / target
    corpus.mkdir(parents=True, exist_ok=True)
    for index, seed in enumerate(seeds(target)):
        (corpus / f"seed-{index}").write_bytes(seed[: LONGEST.get(target, 20_000)])
    is_replay = any(not option.startswith("-") for option in options)
    arguments = [sys.argv[0], "-timeout=10", *options, *([] if is_replay else [str(corpus)])]
    atheris.Setup(arguments, try_one, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
