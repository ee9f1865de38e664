"""The servers of a house on loopback, started with the commands of docker-compose.yml."""

import os
import shlex
import shutil
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from importlib import import_module
from pathlib import Path
from socket import socket
from typing import Any

import psycopg
from celery import signals
from django.conf import settings
from django.db import connection
from django.urls import get_resolver

from backoffice.celery import app
from backoffice.timetable.registry import CHORES
from demo import banks
from demo.faults import compose
from demo.faults.nursery import Nursery
from demo.running import claims
from rulebook.errors import HouseError

SERVICES = ("web", "timetable-worker", "worker", "beat")
PATIENCE_SECONDS = 180

_ECHO_SWITCH = "deliver-twice"


class Stuck(HouseError):
    """The house has not recovered."""


class Servers:
    def __init__(self, folder: Path, broker: list[str], web: socket, nursery: Nursery) -> None:
        self.folder, self.nursery, self._broker, self._web = folder, nursery, broker, web
        self.web_address: tuple[str, int] = web.getsockname()
        self.echo_switch = folder / _ECHO_SWITCH
        self.ended_by_themselves: Counter[str] = Counter()

    def start(self, name: str) -> None:
        """A second of a kind is named as `beat.2`."""
        if name == "postgres":
            data = self.folder / "postgres"
            # PostgreSQL keeps the command with which it was last started.
            command = shlex.split((data / "postmaster.opts").read_text())
            # What a killed process has written survives it, so flushing would only slow each recovery.
            self.nursery.start(name, command if "-F" in command else [*command, "-F"], owner_of=data)
        elif name == "redis":
            self.nursery.start(name, self._broker)
        else:
            words = compose.command(name.partition(".")[0], {})
            bind = f"--bind=fd://{self._web.fileno()}"
            self.nursery.start(name, [bind if word.startswith("--bind=") else word for word in words])

    def wait_until(self, done: Callable[[], object], what: str) -> None:
        """A server that ends meanwhile is started again, as Docker would."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not done():
            if time.monotonic() > deadline:
                raise Stuck(f"Waited {PATIENCE_SECONDS} seconds in vain for {what}.")
            time.sleep(0.08)
            for name in self.nursery.ended():
                self.ended_by_themselves[name] += 1
                self.start(name)

    def wait_for_database(self) -> None:
        def answers() -> bool:
            if server := connect():
                server.close()
            return server is not None

        self.wait_until(answers, "PostgreSQL")

    @contextmanager
    def copy_of_house(self) -> Iterator[None]:
        """Run the services, and afterwards put the database and the folders back as they were."""
        kept = shutil.copytree(settings.DATA_FOLDER, self.folder / "kept", symlinks=True)
        _administer("CREATE DATABASE kept TEMPLATE postgres")
        for name in SERVICES:
            self.start(name)
        yield
        for name in (*SERVICES, "redis"):
            self.nursery.kill(name)
        self.start("redis")
        _administer("DROP DATABASE postgres WITH (FORCE)", "ALTER DATABASE kept RENAME TO postgres")
        shutil.rmtree(settings.DATA_FOLDER)
        kept.rename(settings.DATA_FOLDER)


@contextmanager
def running_servers(folder: Path, broker: list[str], logs: Path) -> Iterator[Servers]:
    get_resolver().reverse_dict  # noqa: B018 - it imports every view, for us and for the servers
    prepare = partial(_prepare_for_forking, folder / _ECHO_SWITCH)
    with claims.port(0) as web, closing(Nursery(logs.resolve(), prepare)) as nursery:
        servers = Servers(folder, broker, web, nursery)
        servers.start("postgres")
        servers.start("redis")
        servers.wait_for_database()
        yield servers


def connect(database: str = "postgres") -> psycopg.Connection[Any] | None:
    """A connection apart from Django's, or None while PostgreSQL is away."""
    try:
        return psycopg.connect(os.environ["DATABASE_URL"], dbname=database, autocommit=True)
    except psycopg.OperationalError:
        return None


def _administer(*statements: str) -> None:
    connection.close()
    server = connect("template1")
    assert server
    with server:
        for statement in statements:
            server.execute(statement)


def _prepare_for_forking(echo_switch: Path) -> None:
    # Here the banks are outside the house, where they can count what it sends them.
    CHORES[:] = [chore for chore in CHORES if chore.run is not banks.work]
    os.environ["CELERY_SKIP_CHECKS"] = "1"
    for module in (
        "celery.bin.celery",
        "celery.apps.worker",
        "kombu.transport.redis",
        "gunicorn.app.wsgiapp",
    ):
        import_module(module)

    @signals.before_task_publish.connect(weak=False)
    def echo(sender: str, body: Any, headers: dict[str, Any], routing_key: str, **_: Any) -> None:
        if echo_switch.exists() and "echo" not in headers:
            app.send_task(sender, body[0], task_id=headers["id"], queue=routing_key, headers={"echo": True})
