import re
from pathlib import Path

from backoffice.files import limits
from backoffice.settings.base import REQUESTS_A_MINUTE
from backoffice.uploads.sending import MAXIMUM_OPEN

MANUAL = Path(__file__).parents[1] / "docs" / "file-formats.md"


def test_the_manual_states_each_limit_of_files_and_requests():
    stated = set(re.findall(r"\d[\d,]*\d(?: MB)?", MANUAL.read_text()))
    of_files = [
        f"{value // limits.MEGABYTE} MB" if name.endswith("_BYTES") else f"{value:,}"
        for name, value in vars(limits).items()
        if name.startswith("MAXIMUM_")
    ]
    assert {*of_files, *(f"{each:,}" for each in (*REQUESTS_A_MINUTE.values(), MAXIMUM_OPEN))} <= stated
