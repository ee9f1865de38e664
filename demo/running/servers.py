"""Starting each server in its turn, and stopping them in the reverse order."""

import os
import socket
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from http.client import HTTPConnection, HTTPException
from pathlib import Path

from celery import Celery
from django.db import Error, connection
from redis import Redis, RedisError

from backoffice.db.locks import sole_runner
from demo import embedded
from demo.embedded import CannotStart
from demo.running import claims, pausing
from demo.running.children import Children, Died, Stopped
from demo.sample.loading import check_database

# Each queue has its own worker, with so many processes: a cut-off never waits for an upload.
_WORKERS = {"timetable": 1, "work": 2, "uploads": 1}
_BROKER = "broker"
_CELERY = (sys.executable, "-m", "celery", "--app=backoffice.celery")


def serve(folder: Path, port: int, *, ready: Callable[[str], None]) -> None:
    """Run the demo until it is asked to stop. `ready` is given its address once everything answers."""
    children = Children(folder / "logs")
    try:
        with ExitStack() as stack:
            stack.enter_context(claims.data_folder(folder))
            web_socket = stack.enter_context(claims.port(port))
            address = "http://{}:{}".format(*web_socket.getsockname())
            os.environ["CLEARHOUSE_URL"] = address
            os.environ["CLEARHOUSE_DATA"] = str(folder)
            os.environ["CLEARHOUSE_SECRET_KEY"] = claims.secret_key(folder)
            stack.enter_context(_database(folder))
            stack.callback(children.stop)
            _start_broker(children)
            _load(children)
            stack.callback(pausing.pause)
            stack.callback(children.stop, but=_BROKER)
            pausing.resume()
            _start_workers(children)
            _start_web(children, web_socket)
            ready(f"{address}/")
            children.wait_until(_keep_watch, pause=1)
    except Stopped:
        return
    except Error as error:
        cause = str(error).strip().splitlines()[0]
        raise Died(f"The database does not answer, so the demo has stopped: {cause}") from error
    except CannotStart:
        # Ctrl-C also reaches a PostgreSQL that is just starting.
        if not children.asked_to_stop:
            raise


@contextmanager
def _database(folder: Path) -> Iterator[None]:
    with ExitStack() as stack:
        if not os.environ.get("DATABASE_URL"):
            os.environ["DATABASE_URL"] = stack.enter_context(embedded.postgres(folder))
            embedded.connect_to(os.environ["DATABASE_URL"])
        stack.callback(connection.close)
        if not stack.enter_context(sole_runner("demo")):
            raise CannotStart("Another demo is using the database in DATABASE_URL. Stop it first.")
        check_database()
        yield


def _start_broker(children: Children) -> None:
    if not os.environ.get("REDIS_URL"):
        command, os.environ["REDIS_URL"] = embedded.broker()
        children.start(_BROKER, command)
        children.wait_until(lambda: _broker_fault() is None)
    elif fault := _broker_fault():
        raise CannotStart(f"The server in REDIS_URL does not answer: {fault}")


def _broker_fault() -> Exception | None:
    try:
        with Redis.from_url(os.environ["REDIS_URL"], socket_connect_timeout=5, socket_timeout=5) as redis:
            redis.ping()
    except (RedisError, ValueError) as error:
        return error
    return None


def _load(children: Children) -> None:
    if children.run("loader", [sys.executable, "-m", "django", "load_sample_house"]):
        raise CannotStart("The sample house could not be loaded. The next start goes on from here.")


def _start_workers(children: Children) -> None:
    nodes = {queue: f"{queue}@demo-{os.getpid()}" for queue in _WORKERS}
    for queue, processes in _WORKERS.items():
        options = [f"--queues={queue}", f"--concurrency={processes}", f"--hostname={nodes[queue]}"]
        children.start(
            f"{queue} worker", [*_CELERY, "worker", *options, "--without-mingle", "--without-gossip"]
        )
    # The plain scheduler keeps no file: the timetable knows what has been done.
    children.start("beat", [*_CELERY, "beat", "--scheduler=celery.beat:Scheduler"])
    with Celery(broker=os.environ["REDIS_URL"], set_as_current=False, fixups=[]) as celery:
        for node in nodes.values():
            children.wait_until(partial(celery.control.ping, [node], timeout=0.5))


def _start_web(children: Children, held: socket.socket) -> None:
    """It comes last, so that an answer from /healthz means that everything is ready."""
    options = [f"--bind=fd://{held.fileno()}", "--workers=2", "--threads=4", "--timeout=120", "--preload"]
    command = [sys.executable, "-m", "gunicorn", *options, "--graceful-timeout=2", "--no-control-socket"]
    children.start("web server", [*command, "backoffice.wsgi"], sockets=[held.fileno()])
    host, port = held.getsockname()
    children.wait_until(lambda: _is_healthy(HTTPConnection(host, port, timeout=2)))


def _is_healthy(web: HTTPConnection) -> bool:
    with closing(web), suppress(OSError, HTTPException):
        web.request("GET", "/healthz")
        return web.getresponse().status == 200
    return False


def _keep_watch() -> bool:
    """This also fails if the database has gone."""
    pausing.mark_seen()
    return False
