import os

import pytest

from backoffice.notices.models import Alert
from clearing.market import inbox
from clearing.market.models import Observation
from tests.clearing.market.feeding import NOW
from tests.house import at

pytestmark = pytest.mark.django_db


def leave(name, value, age=60):
    inbox.folder().mkdir(parents=True, exist_ok=True)
    path = inbox.folder() / name
    path.write_text(f"date,name,value\n2026-03-02,EURUSD,{value}\n")
    os.utime(path, (0, path.stat().st_mtime - age))
    return path


def test_files_are_loaded_oldest_first_and_those_that_cannot_be_are_kept_with_their_cause():
    leave("z.csv", "high", age=90)
    leave("y.csv", "1.1", age=80)
    leave("x.csv", "1.2", age=70)
    inbox.collect(at(NOW))
    assert Observation.objects.get().delivery.source == "y.csv"
    assert [path.name for path in inbox.folder().iterdir()] == ["refused"]
    kept = {path.name[9:]: path.read_text() for path in (inbox.folder() / "refused").iterdir()}
    assert kept.keys() == {"x.csv", "x.csv.cause.txt", "z.csv", "z.csv.cause.txt"}
    assert "line 2" in kept["z.csv.cause.txt"]
    assert "is stored as 1.1, not 1.2" in kept["x.csv.cause.txt"]
    assert "is stored as 1.1, not 1.2" in Alert.objects.get(title__contains="x.csv").detail


def test_a_file_that_may_still_be_growing_or_is_hidden_is_left_alone():
    paths = [leave("fresh.csv", "1.1", age=0), leave(".part", "1.1")]
    inbox.collect(at(NOW))
    assert all(path.exists() for path in paths)
    assert not Observation.objects.exists()


def test_two_bad_files_of_one_name_are_both_kept_whatever_the_name():
    for value in ("high", "low"):
        leave(os.fsdecode(b"\xff" * 250), value)
        inbox.collect(at(NOW))
    assert (len(list((inbox.folder() / "refused").iterdir())), Alert.objects.count()) == (4, 2)
