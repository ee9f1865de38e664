"""A process that has imported everything, and forks the servers. A restart then takes no time.

It is the parent of all that it signals, and it ends them all when the trial ends or is killed.
"""

import gc
import os
import signal
import sys
import traceback
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib.metadata import entry_points
from multiprocessing import get_context
from multiprocessing.connection import Connection
from pathlib import Path
from threading import Lock
from typing import Any, NoReturn

import psutil


class Nursery:
    """Make it before any thread or connection, which its children would inherit."""

    def __init__(self, logs: Path, prepare: Callable[[], None]) -> None:
        logs.mkdir(parents=True, exist_ok=True)
        context = get_context("fork")
        self._line, theirs = context.Pipe()
        self._process = context.Process(target=_Family(logs).serve, args=(theirs, self._line, prepare))
        self._process.start()
        theirs.close()
        self._one_at_a_time = Lock()

    def start(self, name: str, command: Sequence[str], *, owner_of: Path | None = None) -> None:
        """Run a program, or fork into a Python command such as `celery`. Root takes a folder's owner's id."""
        self._ask("start", name, list(command), owner_of)

    def kill(self, name: str, *, only_children: bool = False) -> None:
        self._ask("kill", name, only_children)

    def ended(self) -> list[str]:
        """Those that have ended by themselves since this was last asked."""
        return list(self._ask("ended"))

    def close(self) -> None:
        self._line.close()
        self._process.join()

    def _ask(self, *request: object) -> Any:
        with self._one_at_a_time:
            self._line.send(request)
            return self._line.recv()


class _Family:
    def __init__(self, logs: Path) -> None:
        self._logs = logs
        self._children: dict[str, psutil.Process] = {}
        self._scripts = entry_points(group="console_scripts")

    def serve(self, line: Connection, other_end: Connection, prepare: Callable[[], None]) -> None:
        self._line = line
        other_end.close()
        os.setsid()
        prepare()
        # Collecting garbage would make each child copy all of this process's memory.
        gc.freeze()
        try:
            with suppress(EOFError, ConnectionError):
                while True:
                    verb, *arguments = line.recv()
                    line.send(getattr(self, verb)(*arguments))
        finally:
            for name in reversed(list(self._children)):
                self.kill(name, only_children=False)

    def start(self, name: str, command: list[str], owner_of: Path | None) -> None:
        assert name not in self._children
        if pid := os.fork():
            self._children[name] = psutil.Process(pid)
        else:
            self._line.close()
            self._become(name, command, owner_of)

    def kill(self, name: str, only_children: bool) -> None:
        if (parent := self._children.get(name)) is None:
            return
        # Stopped, it can start no further child. PostgreSQL's are not in its process group.
        parent.suspend()
        children = parent.children(recursive=True)
        for process in children if only_children else (parent, *children):
            with suppress(psutil.NoSuchProcess):
                process.kill()
        if only_children:
            parent.resume()
        else:
            self._children.pop(name).wait()

    def ended(self) -> list[str]:
        names = [name for name, child in self._children.items() if child.status() == psutil.STATUS_ZOMBIE]
        for name in names:
            with suppress(ProcessLookupError):
                os.killpg(self._children[name].pid, signal.SIGKILL)
            self._children.pop(name).wait()
        return names

    def _become(self, name: str, command: list[str], owner_of: Path | None) -> NoReturn:
        try:
            os.setsid()
            log = os.open(self._logs / f"{name}.log", os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o644)
            os.dup2(log, sys.stdout.fileno())
            os.dup2(log, sys.stderr.fileno())
            if owner_of and os.geteuid() == 0:
                os.chdir(owner_of)
                os.setgid(owner_of.stat().st_gid)
                os.setuid(owner_of.stat().st_uid)
            if command[0] not in self._scripts.names:
                os.execv(command[0], command)
            sys.argv = command
            self._scripts[command[0]].load()()
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(1)
