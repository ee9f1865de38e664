"""`make dump` keeps a worked house as this version stores it. A dump that is kept is never changed."""

import lzma
import os
import re
import sys
import tomllib
from pathlib import Path

import django

from tests.databases import run_tool

ROOT = Path(__file__).parents[2]
DUMPS = ROOT / "tests" / "fixtures" / "dumps"
# It has FX, rate swaps, CLS cycles, events and a default that is carried to its end.
DRILL = ROOT / "demo" / "drills" / "default.yaml"


def worked_house():
    from demo.drills.playing import play
    from demo.drills.script import read_drill
    from demo.drills.throwaway import throwaway_houses

    with throwaway_houses() as empty_house, empty_house():
        assert play(read_drill(DRILL.read_bytes())) == []
        dump = run_tool(["pg_dump", "--no-owner", "--no-privileges"])
    # Only the newest psql and servers know these lines.
    return re.sub(rb"(?m)^(\\(un)?restrict |SET transaction_timeout).*\n", b"", dump)


if __name__ == "__main__":
    version = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    if (path := DUMPS / f"{version}.sql.xz").exists():
        sys.exit(f"{path.name} is kept already. Raise the version in pyproject.toml first.")
    os.environ["DJANGO_SETTINGS_MODULE"] = "demo.settings"
    django.setup()
    path.write_bytes(lzma.compress(worked_house()))
