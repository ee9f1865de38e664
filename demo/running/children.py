"""Child processes that are watched, and that all end when the demo does."""

import ctypes
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from pathlib import Path

from rulebook.errors import HouseError

_PATIENCE_SECONDS = 10
_LOG_LINES_SHOWN = 12
_PR_SET_PDEATHSIG = 1
# `python -m` finds the packages here, in a checkout as in an installation.
_PACKAGES = Path(__file__).resolve().parents[2]


class Stopped(Exception):
    """Someone has asked the demo to stop."""


class Died(HouseError):
    """A server has ended by itself."""


class Children:
    """A signal only sets a flag, so that it never interrupts the starting or stopping of a server."""

    def __init__(self, logs: Path) -> None:
        self.asked_to_stop = False
        self._logs = logs
        self._running: dict[str, subprocess.Popen[bytes]] = {}
        for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            # Under nohup, a closed terminal is to be ignored.
            if each != signal.SIGHUP or signal.getsignal(each) != signal.SIG_IGN:
                signal.signal(each, self._ask_to_stop)

    def start(self, name: str, command: Sequence[str], *, sockets: Collection[int] = ()) -> None:
        with self._log(name).open("ab") as log:
            self._running[name] = _spawn(command, log.fileno(), sockets)

    def run(self, name: str, command: Sequence[str]) -> int:
        """Run a command to its end, on the demo's own terminal, and return its exit code."""
        process = self._running[name] = _spawn(command, None, ())
        self.wait_until(lambda: process.poll() is not None, expected_to_end=name)
        return self._running.pop(name).returncode

    def wait_until(
        self, done: Callable[[], object], *, pause: float = 0.1, expected_to_end: str = ""
    ) -> None:
        while not self.asked_to_stop:
            for name, process in self._running.items():
                if name != expected_to_end and (code := process.poll()) is not None:
                    raise Died(self._obituary(name, code))
            if done():
                return
            time.sleep(pause)
        raise Stopped

    def stop(self, *, but: str = "") -> None:
        ending = [self._running.pop(name) for name in list(self._running) if name != but]
        for process in ending:
            process.terminate()
        deadline = time.monotonic() + _PATIENCE_SECONDS
        for process in ending:
            with suppress(subprocess.TimeoutExpired):
                process.wait(max(deadline - time.monotonic(), 0))
            # The group also holds whatever the child has started. Unfinished work is rolled back.
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    def _ask_to_stop(self, *_: object) -> None:
        self.asked_to_stop = True

    def _log(self, name: str) -> Path:
        return self._logs / f"{name.replace(' ', '-')}.log"

    def _obituary(self, name: str, code: int) -> str:
        how = f"on signal {-code}" if code < 0 else f"with exit code {code}"
        last = self._log(name).read_text(errors="replace").splitlines()[-_LOG_LINES_SHOWN:]
        return "\n".join(
            [f"The {name} has ended {how}, so the demo has stopped. See {self._log(name)}.", *last]
        )


def _spawn(command: Sequence[str], output: int | None, sockets: Collection[int]) -> subprocess.Popen[bytes]:
    """In a session of its own, so that Ctrl-C reaches only the demo, which stops the servers in order."""
    return subprocess.Popen(
        command,
        cwd=_PACKAGES,
        stdin=subprocess.DEVNULL,
        stdout=output,
        stderr=output,
        pass_fds=sockets,
        start_new_session=True,
        preexec_fn=_end_with_parent,
    )


def _end_with_parent() -> None:
    """Linux can end a child even if the demo is killed outright."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGTERM)
