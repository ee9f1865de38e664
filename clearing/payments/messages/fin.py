"""The framing of Swift MT text: messages of tagged fields, bare or in FIN blocks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from backoffice.files.limits import MAXIMUM_LINES, check_count
from rulebook.errors import Unreadable

_TAG = re.compile(r":([0-9]{2}[A-Z]?|NS):(.*)")
_END = re.compile(r"-(\}.*|XXX|\$?)|\$")
_BLOCK = re.compile(r"\{[1-4]:")
_TYPE_IN_BLOCK = re.compile(r"\{2:[IO]([0-9]{3})")
_TYPE_ON_ITS_OWN = re.compile(r"(?::|MT ?)?(9[0-9]{2})(?::| 00)?")
_UETR = re.compile(r"\{121:([0-9a-f-]{36})\}")
# Besides spaces: the start and end marks of a transmission, DOS's end of file and a joined file's BOM.
_PADDING = " \t\xa0\x00\x01\x03\x1a\ufeff"


@dataclass(frozen=True, slots=True)
class Field:
    tag: str
    line: int
    lines: list[str]


@dataclass(slots=True)
class Message:
    """One message. `type` is three digits, or empty where no header gives it."""

    line: int = 0
    type: str = ""
    uetr: str = ""
    in_block: bool = False
    fields: list[Field] = field(default_factory=list)

    def find(self, *tags: str) -> Field | None:
        """The field with one of these tags, where `50` stands for `50A`, `50K` and so on."""
        found = [each for each in self.fields if each.tag.startswith(tags)]
        if len(found) > 1:
            raise Unreadable(
                "appears twice in one message", line=found[1].line, field=f"field {found[1].tag}"
            )
        return found[0] if found else None

    def has(self, *tags: str) -> bool:
        return any(each.tag.startswith(tags) for each in self.fields)

    def require(self, tag: str, meaning: str) -> Field:
        found = self.find(tag)
        if found is None:
            raise Unreadable(f"the message has no {meaning}", line=self.line, field=f"field {tag}")
        return found


def split_messages(text: str) -> Iterator[Message]:
    """Banks end a message with `-`, `-}` or nothing at all, and put what they like between two."""
    check_count(text.count("\n"), MAXIMUM_LINES, "lines")
    message = Message()
    lines = [line.strip(_PADDING) for line in text.split("\n")]
    for number, (line, following) in enumerate(pairwise([*lines, ""]), start=1):
        ends, has_blocks = _END.fullmatch(line), _BLOCK.match(line.lstrip("$"))
        if message.fields and (ends or has_blocks or _starts_another(message, line, following)):
            yield message if ends else _unterminated(message)
            message = Message()
        if ends or has_blocks:
            line = _take_blocks(message, line, number)
        _take_line(message, line, number)
    if message.fields or message.in_block:
        yield _unterminated(message)


def _starts_another(message: Message, line: str, following: str) -> bool:
    # A bare number may be the end of a narrative, so here only MT910 or :940: counts as a heading.
    if _TYPE_ON_ITS_OWN.fullmatch(line) and not line[0].isdigit():
        line = following
    return line.startswith(":20:") and message.has("20")


def _take_blocks(message: Message, line: str, number: int) -> str:
    """Note what the headers say, and return whatever follows the opening of the text block."""
    if found := _TYPE_IN_BLOCK.search(line):
        message.line, message.type, message.in_block = number, found[1], True
    if found := _UETR.search(line):
        message.uetr = found[1]
    return line.rpartition("{4:")[2] if "{4:" in line else ""


def _take_line(message: Message, line: str, number: int) -> None:
    if tagged := _TAG.match(line):
        message.line = message.line or number
        message.fields.append(Field(tagged[1], number, [tagged[2].strip()]))
    elif message.fields and line:
        message.fields[-1].lines.append(line)
    elif not message.type and (found := _TYPE_ON_ITS_OWN.fullmatch(line)):
        message.type = found[1]


def _unterminated(message: Message) -> Message:
    if message.in_block:
        raise Unreadable("the message is cut short: its text does not end with -}", line=message.line)
    return message
