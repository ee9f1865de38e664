"""Reading a drill's YAML. Values stay text until they are asked for, so no float is ever made."""

import re
from collections.abc import Callable, Iterator
from datetime import date, datetime
from decimal import Decimal
from typing import TypeVar

import yaml

from backoffice.files.decoding import decode
from backoffice.files.limits import MEGABYTE
from rulebook.errors import Unreadable
from rulebook.frankfurt import moment

Read = TypeVar("Read")

_YEARS = range(2003, 2100)


class Value:
    """A part of the document, which knows its line and so can say where it is wrong."""

    def __init__(self, node: yaml.Node, name: str = "") -> None:
        self.node, self.name, self.line = node, name, node.start_mark.line + 1

    @classmethod
    def of(cls, content: bytes) -> "Value":
        if len(content) > MEGABYTE:
            raise Unreadable("a drill may be 1 MB at most")
        try:
            node = yaml.compose(decode(content), Loader=yaml.BaseLoader)
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else None
            raise Unreadable(f"this is not YAML: {error.problem}", line=line) from error
        except (yaml.YAMLError, RecursionError) as error:
            raise Unreadable("this is not YAML that can be read") from error
        if node is None:
            raise Unreadable("the file is empty")
        return cls(node)

    def wrong(self, cause: str) -> Unreadable:
        return Unreadable(cause, line=self.line, field=self.name or None)

    def fields(self, required: str = "", optional: str | None = None) -> dict[str, "Value"]:
        """A mapping with these keys, separated by spaces. Without `optional`, any other key is allowed."""
        if not isinstance(self.node, yaml.MappingNode):
            raise self.wrong("must be a mapping of names to values")
        found: dict[str, Value] = {}
        known = f"{required} {optional}".split()
        for key, node in self.node.value:
            value = Value(node, Value(key).text())
            if value.name in found:
                raise value.wrong("is given twice")
            if optional is not None and value.name not in known:
                raise value.wrong(f"is not one of {', '.join(known)}")
            found[value.name] = value
        if missing := [name for name in required.split() if name not in found]:
            raise self.wrong(f"lacks {', '.join(missing)}")
        return found

    def __iter__(self) -> Iterator["Value"]:
        if not isinstance(self.node, yaml.SequenceNode):
            raise self.wrong("must be a list")
        return (Value(node, self.name) for node in self.node.value)

    def text(self) -> str:
        if not isinstance(self.node, yaml.ScalarNode) or not self.node.value.replace("\n", " ").isprintable():
            raise self.wrong("must be one plain value")
        return str(self.node.value).strip()

    def among(self, *choices: str) -> str:
        if self.text() not in choices:
            raise self.wrong(f"must be one of {', '.join(choices)}, not {self.text()!r}")
        return self.text()

    def flag(self) -> bool:
        return self.among("true", "false", "True", "False").lower() == "true"

    def number(self) -> Decimal:
        if not re.fullmatch(r"[-+]?[0-9]{1,15}(\.[0-9]{1,15})?([eE]-[0-9]{1,2})?", self.text()):
            raise self.wrong(f"{self.text()!r} is not a number such as -1250.75")
        return Decimal(self.text())

    def amount(self) -> Decimal:
        if (amount := self.number()) < 0 or amount != round(amount, 2):
            raise self.wrong("must be an amount in whole cents that is not negative")
        return amount

    def day(self) -> date:
        return self._calendar(lambda text: date.fromisoformat(text), "2026-03-02")

    def instant(self) -> datetime:
        local = self._calendar(lambda text: datetime.strptime(text, "%Y-%m-%d %H:%M"), "2026-03-02 09:00")  # noqa: DTZ007
        return moment(local.date(), local.time())

    def _calendar(self, parse: Callable[[str], Read], example: str) -> Read:
        try:
            if int(self.text()[:4]) in _YEARS:
                return parse(self.text())
        except ValueError:
            pass
        raise self.wrong(f"must be written like {example}, in the years {_YEARS[0]} to {_YEARS[-1]}")
