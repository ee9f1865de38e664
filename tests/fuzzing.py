"""Coverage-guided fuzzing of the readers: `make fuzz`. Any error but `Unreadable` is a finding.

Usage: python -m tests.fuzzing TARGET [libFuzzer's options]. A finding is saved in the current folder, and
giving its path as the option plays it again.
"""

import os
import random
import re
import sys
from contextlib import suppress
from pathlib import Path

import atheris
import django

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "static" / "examples"
SEEDS = {
    "fpml": EXAMPLES.glob("*.xml"),
    "bank": (ROOT / "tests" / "fixtures" / "bank").iterdir(),
    "tables": EXAMPLES.glob("*.csv"),
}
# Changed bytes mostly break the syntax, so half of the changes put one of these in the place of a value.
VALUES = [
    *(b"", b"0", b"-1", b"1e9", b"1e-19", b"999999999999999", b"0.0000001", b"NaN", b"120", b"true", b"EUR"),
    *(
        b"1950-01-01",
        b"2149-12-31",
        b"2028-02-29",
        b"03/04/2026",
        b"24:00",
        b"1T",
        b"D",
        b"T",
        b"EOM",
        b"IMM",
    ),
]
VALUE = re.compile(rb"(?<=>)[^<>\s]+(?=<)|(?<=[,:\n])[^,:\n<>]+(?=[,\n])")


def readers(target):
    with atheris.instrument_imports(include=["backoffice", "clearing", "rulebook"]):
        django.setup()
        from backoffice.files.conventions import UNSTATED
        from clearing.collateral.price_files import read_prices
        from clearing.defaults.bonds.reading import read_dealers, read_positions
        from clearing.management.trade_reports import TradeReport
        from clearing.market.readers import read_market_data
        from clearing.payments.messages.reading import read_bank_file
        from clearing.trades.readers import read_trades

    def read_and_judge(content):
        TradeReport(read_trades(content), on=None).data()

    others = [
        lambda content, read=read: read(content, UNSTATED)
        for read in (read_market_data, read_prices, read_positions, read_dealers)
    ]
    return {"fpml": [read_and_judge], "bank": [read_bank_file], "tables": [read_and_judge, *others]}[target]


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
    from rulebook.errors import Unreadable

    def try_one(content):
        for read in chosen:
            with suppress(Unreadable):
                read(content)

    seeds = [f"-seed_inputs={','.join(map(str, SEEDS[target]))}"]
    atheris.Setup([sys.argv[0], "-timeout=10", *seeds, *options], try_one, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
