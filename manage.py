#!/usr/bin/env python
"""The `clearhouse` command: Django's, with the demo's settings and database unless others are named."""

import argparse
import os
import sys
from contextlib import ExitStack
from pathlib import Path

from django.core.management import execute_from_command_line

from demo import embedded

# These need no database, or start their own.
_WITHOUT_DATABASE = {
    "check",
    "coverage",
    "demo",
    "drill",
    "help",
    "holidays",
    "read",
    "spectacular",
    "version",
}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "demo.settings")
    # The data folder is a setting, so it has to be known before Django starts.
    early = argparse.ArgumentParser(prog="clearhouse", add_help=False, allow_abbrev=False)
    early.add_argument("--data", default=os.environ.get("CLEARHOUSE_DATA", ".clearhouse"))
    options, arguments = early.parse_known_args()
    os.environ["CLEARHOUSE_DATA"] = options.data

    with ExitStack() as servers:
        if _needs_embedded_database(arguments):
            try:
                os.environ["DATABASE_URL"] = servers.enter_context(embedded.postgres(Path(options.data)))
            except embedded.CannotStart as error:
                sys.exit(str(error))
        execute_from_command_line(["clearhouse", *arguments])


def _needs_embedded_database(arguments: list[str]) -> bool:
    if os.environ.get("DATABASE_URL") or os.environ["DJANGO_SETTINGS_MODULE"] != "demo.settings":
        return False
    asks_for_help = {"-h", "--help", "--version"} & set(arguments)
    return bool(arguments) and arguments[0] not in _WITHOUT_DATABASE and not asks_for_help


if __name__ == "__main__":
    main()
