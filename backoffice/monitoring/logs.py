"""Log lines as JSON, without secrets."""

import json
import logging
import re
from collections.abc import Iterable
from datetime import UTC, datetime

from backoffice.monitoring import request_ids

_HIDDEN = "[hidden]"
# Each matches what leads up to a secret, as its group, and then the secret.
_SHAPES = (
    r"(://[^\s/:@]*:)[^\s/]+(?=@)",  # the password in a server's URL
    r"(/accounts/welcome/)\S+",  # a one-time link
    r"(clh_)[\w-]+",  # an API token
    r"(Bearer )\S+",
    r"(/\?)\S+",  # a query string, which may hold a sign-on code
    r"(Failing row contains )(?s:.*)",  # PostgreSQL quotes the whole of a row that it refuses
)


class JsonLines(logging.Formatter):
    """One object a line. Of a record's extras it takes only `facts`: libraries put whole requests there."""

    def __init__(self, secrets: Iterable[str] = ()) -> None:
        super().__init__()
        known = [f"(){re.escape(secret)}" for secret in sorted(secrets, key=len, reverse=True) if secret]
        self._patterns = [re.compile(pattern) for pattern in (*known, *_SHAPES)]

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": self._hide(record.getMessage()),
            "request_id": request_ids.current.get(),
        }
        for name, value in getattr(record, "facts", {}).items():
            line[name] = self._hide(value) if isinstance(value, str) else value
        if record.exc_info:
            line["exception"] = self._hide(self.formatException(record.exc_info))
        return json.dumps(line)

    def _hide(self, text: str) -> str:
        for pattern in self._patterns:
            text = pattern.sub(rf"\1{_HIDDEN}", text)
        return text
