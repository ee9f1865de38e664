"""The faults, and when they strike."""

import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from itertools import cycle
from random import Random

import psycopg
from django.db import connection

from demo.faults.playing import Kind, Run, Step
from demo.faults.servers import connect

# A transaction gets its id with its first write. Pulses are not worth aiming at.
_WRITING = """
    SELECT FROM pg_stat_activity
    WHERE backend_xid IS NOT NULL AND query NOT LIKE '%monitoring_pulse%'
"""
_SPOOL_ALERT = (
    "SELECT FROM notices_alert WHERE key = 'chore:Sending orders to the banks' AND cleared_at IS NULL"
)


@dataclass(frozen=True)
class Fault:
    """A sudden fault strikes while its step is under way. Any other holds from before the step."""

    name: str
    holds: Callable[[Run], AbstractContextManager[None]]
    suits: Callable[[Step], bool] = lambda step: "work" in step.outcome
    sudden: bool = True


@contextmanager
def _killed(server: str, run: Run) -> Iterator[None]:
    run.servers.nursery.kill(server)
    yield
    run.servers.start(server)


@contextmanager
def _tasks_killed(run: Run) -> Iterator[None]:
    """As when memory runs out: the workers live on, and must replace the processes that ran their tasks."""
    for server in ("timetable-worker", "worker"):
        run.servers.nursery.kill(server, only_children=True)
    yield


@contextmanager
def _tasks_twice(run: Run) -> Iterator[None]:
    run.servers.echo_switch.touch()
    yield
    run.servers.echo_switch.unlink()


@contextmanager
def _files_twice(run: Run) -> Iterator[None]:
    run.files_come_twice = True
    yield
    run.files_come_twice = False


@contextmanager
def _spool_blocked(run: Run) -> Iterator[None]:
    run.gateway.block_spool()
    yield
    run.servers.wait_until(lambda: _seen(_SPOOL_ALERT, within=0.1), "an alert about the spool folder")
    run.gateway.open_spool()


@contextmanager
def _two_beats(run: Run) -> Iterator[None]:
    """With a second worker for the timetable, or their ticks would only queue up."""
    for server in ("beat.2", "timetable-worker.2"):
        run.servers.start(server)
    yield
    time.sleep(1.5)
    for server in ("beat.2", "timetable-worker.2"):
        run.servers.nursery.kill(server)


FAULTS = (
    Fault("PostgreSQL killed", partial(_killed, "postgres")),
    Fault(
        "Timetable's worker killed", partial(_killed, "timetable-worker"), lambda step: step.kind != Kind.CALL
    ),
    Fault("Web server killed", partial(_killed, "web"), lambda step: step.kind == Kind.CALL),
    Fault("Redis killed, with its data", partial(_killed, "redis")),
    Fault("Other worker killed", partial(_killed, "worker")),
    Fault("Beat killed", partial(_killed, "beat")),
    Fault("Workers' child processes killed", _tasks_killed),
    Fault("Tasks delivered twice", _tasks_twice, sudden=False),
    Fault(
        "Bank files delivered twice", _files_twice, lambda step: step.kind == Kind.BANK_FILES, sudden=False
    ),
    Fault("Spool folder unwritable", _spool_blocked, lambda step: "orders" in step.outcome, sudden=False),
    Fault("Two beats", _two_beats, sudden=False),
)


class Saboteur:
    """Takes the kinds of fault in turn, and gives each to a random step of those that the kind can hurt."""

    def __init__(self, steps: Sequence[Step], count: int, seed: int) -> None:
        self.struck: Counter[str] = Counter()
        self.mid_transaction: Counter[str] = Counter()
        self._dice = Random(seed)
        self._plan: defaultdict[Step, list[Fault]] = defaultdict(list)
        free = {fault: [step for step in steps if fault.suits(step)] for fault in FAULTS}
        for fault in cycle(FAULTS):
            if not count or not any(free.values()):
                break
            if suited := free[fault]:
                self._plan[suited.pop(self._dice.randrange(len(suited)))].append(fault)
                count -= 1

    @contextmanager
    def hinder(self, run: Run, step: Step, first: Callable[[], None]) -> Iterator[None]:
        faults = self._plan[step]
        self.struck.update(fault.name for fault in faults)
        sudden = [fault for fault in faults if fault.sudden]
        with ExitStack() as lasting, ThreadPoolExecutor(1) as thread:
            for fault in faults:
                if not fault.sudden:
                    lasting.enter_context(fault.holds(run))
            first()
            struck = thread.submit(self._strike, run, sudden)
            yield
            struck.result()
            if sudden:
                connection.close()
                run.servers.wait_for_database()
            if faults:
                run.wait_for_tick()

    def _strike(self, run: Run, faults: list[Fault]) -> None:
        with ExitStack() as damage:
            for fault in faults:
                if _seen(_WRITING, within=1):
                    time.sleep(self._dice.expovariate(1 / 0.03))
                    self.mid_transaction[fault.name] += _seen(_WRITING, within=self._dice.uniform(0, 0.3))
                damage.enter_context(fault.holds(run))
            time.sleep(self._dice.uniform(0, 0.5) if faults else 0)


def _seen(query: str, *, within: float) -> bool:
    deadline = time.monotonic() + within
    if server := connect():
        with server, suppress(psycopg.OperationalError):
            while not (found := bool(server.execute(query).fetchall())) and time.monotonic() < deadline:
                time.sleep(0.004)
            return found
    return False
