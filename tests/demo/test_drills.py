import os
import subprocess
import sys
from pathlib import Path

import pytest

import demo.drills
from demo.drills.playing import play
from demo.drills.script import read_drill
from rulebook.errors import Unreadable

FOLDER = Path(demo.drills.__file__).parent
DRILLS = sorted(FOLDER.glob("*.yaml"))
WINDOWS = (FOLDER / "margin-windows.yaml").read_text()


@pytest.mark.parametrize("path", DRILLS, ids=lambda path: path.stem)
def test_the_drill_holds(db, path):
    assert play(read_drill(path.read_bytes())) == []


def test_the_command_passes_a_drill_and_fails_one_whose_figure_is_changed(tmp_path):
    changed = tmp_path / "changed.yaml"
    changed.write_text(WINDOWS.replace("EUR, -3000000.00", "EUR, -3000000.01"))
    command = [
        sys.executable,
        FOLDER.parents[1] / "manage.py",
        "drill",
        FOLDER / "margin-windows.yaml",
        changed,
    ]
    environment = os.environ | {"DJANGO_SETTINGS_MODULE": "demo.settings"}
    done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path, env=environment, check=False)
    assert done.returncode == 1, done.stderr
    assert [line.split()[0] for line in done.stdout.splitlines()] == ["ok", "FAILED", "margin_call"]
    assert "2026-03-02 15:00 ALPHA EUR: expected -3000000.01, found -3000000.00" in done.stdout
    assert [path.name for path in tmp_path.iterdir()] == ["changed.yaml"]


def test_a_drill_saved_by_windows_reads_the_same():
    saved = WINDOWS.replace("\n", "\r\n").encode("utf-16")
    assert read_drill(saved).lists == read_drill(WINDOWS.encode()).lists


@pytest.mark.parametrize(
    ("good", "bad", "message"),
    [
        ("do: deposit", "do: withdraw", "line 12, do: must be one of"),
        (
            "member: CHARLIE, amount: 3000000",
            "member: ZULU, amount: 3000000",
            "line 12, member: must be one of",
        ),
        ("amount: 3000000}", "amount: 3e6}", "line 12, amount: '3e6' is not a number"),
        ("amount: 3000000}", "amount: 0.001}", "whole cents"),
        ("amount: 3000000}", "amuont: 3000000}", "line 12, amuont: is not one of"),
        ("at: 2026-03-02 12:30", "at: 2026-02-30 12:30", "line 12, at: must be written like"),
        ("until: 2026-03-02 23:30", "until: 2026-03-01 23:30", "line 2, until: must be after the last step"),
        ("  margin_call:", "  margin_calls:", "margin_calls: is not one of"),
        ("EURCHF:", "EUR/CHF:", "is no exchange rate"),
        ("title:", "title: [", "this is not YAML"),
    ],
)
def test_a_faulty_drill_is_refused_with_its_line(good, bad, message):
    with pytest.raises(Unreadable) as refusal:
        read_drill(WINDOWS.replace(good, bad).encode())
    assert message in str(refusal.value)
