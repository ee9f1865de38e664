"""A file that came through a page or the API."""

from dataclasses import dataclass
from typing import Protocol, Self

from backoffice.files.limits import MAXIMUM_FILE_BYTES, check_size
from backoffice.files.text import clean

_NAME_LENGTH = 200


class Readable(Protocol):
    def read(self, size: int, /) -> bytes: ...


@dataclass(frozen=True, slots=True)
class Upload:
    """Guarantee: it is neither empty nor over the limit, and its name is fit to store and to show."""

    name: str
    content: bytes

    @classmethod
    def read(cls, source: Readable, name: str | None) -> Self:
        content = source.read(MAXIMUM_FILE_BYTES + 1)
        check_size(content)
        return cls(clean(name or "")[-_NAME_LENGTH:] or "upload", content)
