"""Single FX trades, sent to the API as a trade source sends them."""

import json

from backoffice.access import tokens
from backoffice.clock import clock
from benchmarks.dealing import Dealing, as_fields
from benchmarks.serving import Web
from benchmarks.sizes import Size
from benchmarks.timing import Unsound
from demo.sample import logins

WARM_UP = 20


class Sender:
    def __init__(self, web: Web, size: Size) -> None:
        source, now = logins.user(logins.TRADE_SOURCE), clock.now()
        _, secret = tokens.issue(
            source, name="Benchmark", rights=source.rights, days=1, actor=source, now=now
        )
        self._headers = {"Authorization": f"Bearer {secret}", "Content-Type": "application/json"}
        self._web, self._dealing = web, Dealing(size, now)

    def send(self, trade_id: str) -> float:
        body = json.dumps(as_fields(self._dealing.fx(trade_id))).encode()
        taken, answer = self._web.ask("/api/v1/trades/", self._headers, body)
        [decision] = json.loads(answer)["trades"]
        if decision["status"] != "novated":
            raise Unsound(f"{trade_id} was not novated: {decision}")
        return taken

    def warm_up(self) -> None:
        for number in range(WARM_UP):
            self.send(f"WARM-{number}")
