"""JSON from outside: numbers keep their digits, and each object knows its line."""

import json
import re
from decimal import Decimal

from backoffice.files.decoding import decode
from backoffice.files.limits import MAXIMUM_JSON_DEPTH, MAXIMUM_ROWS, check_count, check_size
from backoffice.files.text import abridged
from rulebook.errors import Unreadable

_STRING_OR_BRACKET = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?|([\[\]{}])')
_CODE_FENCE = re.compile(r"^```\w*$", re.MULTILINE)
# A full list of records, inside an object.
_MAXIMUM_CONTAINERS = MAXIMUM_ROWS + 2


class Object(dict[str, object]):
    def __init__(self, members: list[tuple[str, object]], line: int | None) -> None:
        self.line = line
        for name, value in members:
            if name in self:
                raise Unreadable("is given twice", line=line, field=abridged(name))
            self[name] = value


def parse(content: bytes) -> object:
    """The document. A number is left as the text that it was written with, never rounded to a float."""
    check_size(content)
    text = _CODE_FENCE.sub("", decode(content))
    lines = iter(_object_lines(text))
    try:
        return json.loads(
            text,
            object_pairs_hook=lambda members: Object(members, next(lines, None)),
            parse_int=str,
            parse_float=str,
            parse_constant=Decimal,
        )
    except json.JSONDecodeError as error:
        cause = f"this is not valid JSON: {error.msg.removesuffix(' at')} at column {error.colno}"
        if text.startswith(("//", "/*"), error.pos):
            cause = "JSON has no comments; remove this one"
        raise Unreadable(cause, line=error.lineno) from error


def _object_lines(text: str) -> list[int]:
    """The line on which each object opens, in the order in which they close, as the parser builds them."""
    open_lines: list[int] = []
    closed: list[int] = []
    line, position, containers = 1, 0, 0
    for token in _STRING_OR_BRACKET.finditer(text):
        bracket = token[1]
        if bracket in ("{", "["):
            line += text.count("\n", position, token.start())
            position = token.start()
            open_lines.append(line)
            containers += 1
            check_count(len(open_lines), MAXIMUM_JSON_DEPTH, "levels of nesting", line=line)
            if containers > _MAXIMUM_CONTAINERS:
                check_count(containers, MAXIMUM_ROWS, "records", line=line)
        elif bracket and not open_lines:
            break
        elif bracket:
            opened_on = open_lines.pop()
            if bracket == "}":
                closed.append(opened_on)
    return closed
