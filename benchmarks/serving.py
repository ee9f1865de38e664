"""A web server of our own on loopback, for the database that this process is connected to."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

from django.conf import settings
from django.db import connection

from benchmarks.timing import Unsound
from demo import embedded
from demo.running import claims

_PATIENCE_SECONDS = 600


class Web:
    def __init__(self, host: str, port: int) -> None:
        self._address = (host, port)

    def ask(self, path: str, headers: Mapping[str, str], body: bytes | None = None) -> tuple[float, bytes]:
        """How long the whole answer took on a new connection, and the answer."""
        began = time.perf_counter()
        link = HTTPConnection(*self._address, timeout=_PATIENCE_SECONDS)
        link.request("POST" if body else "GET", path, body, dict(headers))
        answer = link.getresponse()
        content, taken = answer.read(), time.perf_counter() - began
        link.close()
        if answer.status >= 400 or "/accounts/" in answer.getheader("Location", ""):
            raise Unsound(f"{path} answered {answer.status}: {content[:300]!r}")
        return taken, content


@contextmanager
def web_server() -> Iterator[Web]:
    broker, broker_url = embedded.broker()
    database = urlsplit(os.environ["DATABASE_URL"])
    environment = os.environ | {
        "DATABASE_URL": f"{database.scheme}://{database.netloc}/{connection.settings_dict['NAME']}?{database.query}",
        "REDIS_URL": broker_url,
        "CLEARHOUSE_SECRET_KEY": settings.SECRET_KEY,
    }
    with ExitStack() as stack:
        held = stack.enter_context(claims.port(0))
        # A request now waits until the server has started.
        held.listen()
        web = [sys.executable, "-m", "gunicorn", f"--bind=fd://{held.fileno()}", "--no-control-socket"]
        web += ["--threads=4", f"--timeout={_PATIENCE_SECONDS}", "--log-level=warning", "backoffice.wsgi"]
        for command in (broker, web):
            process = subprocess.Popen(
                command,
                cwd=Path(__file__).parents[1],
                env=environment,
                stdout=subprocess.DEVNULL,
                pass_fds=[held.fileno()] if command is web else [],
            )
            stack.enter_context(process)
            stack.callback(process.terminate)
        address = held.getsockname()
        held.close()
        yield Web(*address)
