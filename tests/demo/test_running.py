import os
import signal
import sys

import pytest

from demo import embedded
from demo.embedded import CannotStart
from demo.running import claims
from demo.running.children import Children, Died, Stopped

SLEEPER = [sys.executable, "-c", "import os, time; print(os.getpid(), flush=True); time.sleep(60)"]


@pytest.fixture
def children(tmp_path):
    handlers = {each: signal.getsignal(each) for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)}
    children = Children(tmp_path)
    yield children
    children.stop()
    for each, handler in handlers.items():
        signal.signal(each, handler)


def test_a_port_that_a_starting_demo_holds_is_refused():
    with (
        claims.port(0) as held,
        pytest.raises(CannotStart, match="--port"),
        claims.port(held.getsockname()[1]),
    ):
        pass


def test_a_second_demo_in_a_folder_is_refused(tmp_path):
    with claims.data_folder(tmp_path), pytest.raises(CannotStart, match="Another demo"):
        claims.data_folder(tmp_path).__enter__()


def test_a_folder_that_cannot_be_written_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(CannotStart, match="file/data cannot be written"):
        claims.data_folder(tmp_path / "file" / "data").__enter__()


def test_a_path_that_postgresql_cannot_take_is_named(tmp_path):
    with pytest.raises(CannotStart, match="holds ' '"):
        embedded.postgres(tmp_path / "my demo").__enter__()


def test_the_secret_key_is_kept_and_private(tmp_path):
    assert claims.secret_key(tmp_path) == claims.secret_key(tmp_path)
    assert (tmp_path / "secret-key").stat().st_mode & 0o077 == 0


def test_a_server_that_dies_is_named_with_its_last_words(children):
    children.start("web server", [sys.executable, "-c", "raise SystemExit('No more memory')"])
    with pytest.raises(Died, match=r"(?s)The web server has ended with exit code 1.*No more memory"):
        children.wait_until(lambda: False)


def test_a_signal_ends_the_wait_and_stopping_leaves_nothing(children, tmp_path):
    children.start("sleeper", SLEEPER)
    children.wait_until((tmp_path / "sleeper.log").read_text)
    signal.raise_signal(signal.SIGTERM)
    with pytest.raises(Stopped):
        children.wait_until(lambda: False)
    children.stop()
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "sleeper.log").read_text()), 0)
