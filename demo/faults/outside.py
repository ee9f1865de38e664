"""Those who deal with the house from outside: callers of its API, and its bank gateway."""

import json
from collections import Counter
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import Any
from uuid import uuid4

from django.conf import settings
from django.test.utils import override_settings

from clearing.payments.folders import write_whole
from demo.faults.servers import Servers, Stuck


class Callers:
    """A call is repeated, under one Idempotency-Key, until it is answered. It is never sent after that."""

    def __init__(self, servers: Servers, tokens: dict[str, str]) -> None:
        self._servers, self._tokens = servers, tokens
        self.unanswered = 0

    def post(self, path: str, body: object, *, caller: str = "maker") -> Any:
        content = body if isinstance(body, bytes) else json.dumps(body, default=str).encode()
        headers = {
            "Authorization": f"Bearer {self._tokens[caller]}",
            "Content-Type": "application/octet-stream" if isinstance(body, bytes) else "application/json",
            "Idempotency-Key": uuid4().hex,
        }
        answers: list[Any] = []

        def answered() -> bool:
            web = HTTPConnection(*self._servers.web_address, timeout=60)
            with closing(web), suppress(OSError, HTTPException):
                web.request("POST", f"/api/v1/{path}", content, headers)
                response = web.getresponse()
                text = response.read()
                if response.status < 300:
                    answers.append(json.loads(text))
                    return True
                if response.status != 503:
                    raise Stuck(f"{path} was answered with {response.status}: {text.decode()}")
            self.unanswered += 1
            return False

        self._servers.wait_until(answered, f"an answer from {path}")
        return answers[0]


class Gateway:
    """It takes whatever is in the spool folder, and its banks carry out an order as often as it comes."""

    def __init__(self) -> None:
        self.orders: Counter[str] = Counter()
        folder = Path(settings.DATA_FOLDER)
        self._to_banks, self._from_banks = folder / "to-banks", folder / "from-banks"
        self._to_banks.mkdir()
        # The spool folder is reached through a link, which can be turned to something unwritable.
        self._spool = folder / "spool"
        self._spool.mkdir()
        (folder / "no-folder").touch()
        if settings.BANK_OUTBOX.exists():
            settings.BANK_OUTBOX.rename(self._spool)
        self.open_spool()

    def at_the_banks(self) -> override_settings:
        """While this holds, the simulated banks work in folders of their own."""
        return override_settings(BANK_OUTBOX=self._to_banks, BANK_INBOX=self._from_banks)

    def collect(self) -> int:
        paths = list(self._spool.glob("*.xml"))
        for path in paths:
            self.orders[path.name] += 1
            path.replace(self._to_banks / path.name)
        return len(paths)

    def answers(self) -> dict[str, bytes]:
        found = {}
        for path in sorted(self._from_banks.glob("*.xml")):
            found[path.name] = path.read_bytes()
            path.unlink()
        return found

    def deliver(self, name: str, content: bytes) -> None:
        write_whole(settings.BANK_INBOX / name, content)

    def block_spool(self) -> None:
        self._link_spool(Path(settings.DATA_FOLDER, "no-folder"))

    def open_spool(self) -> None:
        self._link_spool(self._spool)

    def _link_spool(self, target: Path) -> None:
        link = settings.BANK_OUTBOX.with_name("link")
        link.symlink_to(target)
        link.replace(settings.BANK_OUTBOX)
