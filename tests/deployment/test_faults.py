import subprocess
import sys
from collections import Counter
from pathlib import Path

from demo.faults import books


def test_the_books_survive_each_kind_of_fault(tmp_path):
    command = [sys.executable, "-m", "demo.faults", "--hours=17", "--faults=11", f"--logs={tmp_path}"]
    trial = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True)
    assert trial.stdout.endswith("After 11 faults the books equal those of the undisturbed run.\n"), (
        trial.stdout + trial.stderr
    )


def test_a_doubled_or_missing_row_is_a_difference():
    expected, found = {"payments": Counter(["a", "b"])}, {"payments": Counter(["a", "a"])}
    assert list(books.differences(expected, found)) == [
        "Missing from the payments: b",
        "Extra in the payments: a",
    ]
