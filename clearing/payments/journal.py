"""What has passed between the house and its banks, kept outside the database.

A restore takes the books back in time, but not the banks. So each order and each bank file is also written
to a numbered file, and the books hold the number up to which they have read. Whatever lies beyond it was
lost, whether to a crash a moment before the commit or to a restore of yesterday's backup.
"""

import json
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from django.conf import settings

from clearing.payments.folders import write_whole
from clearing.payments.models import Bookmark

_ENTRIES_IN_A_FOLDER = 10_000


class Entry(NamedTuple):
    name: str
    at: datetime
    facts: dict[str, str]
    content: bytes


@dataclass(frozen=True)
class Journal:
    """An entry is a line of JSON and then the file itself. Whoever reads or appends holds the cash lock."""

    name: str

    @property
    def folder(self) -> Path:
        return Path(settings.DATA_FOLDER, "bank", "journal", self.name)

    def append(self, entry: Entry) -> None:
        number = self._bookmark().number + 1
        while self._path(number).exists():
            number += 1
        heading = json.dumps({"name": entry.name, "at": entry.at.isoformat(), "facts": entry.facts})
        write_whole(self._path(number), heading.encode() + b"\n" + entry.content)

    def has_unread(self) -> bool:
        return self._path(self._bookmark().number + 1).exists()

    def read_next(self) -> Entry | None:
        """It counts as read once the caller's transaction commits."""
        bookmark = self._bookmark()
        bookmark.number += 1
        if not self._path(bookmark.number).exists():
            return None
        line, _, content = self._path(bookmark.number).read_bytes().partition(b"\n")
        heading = json.loads(line)
        bookmark.save()
        return Entry(heading["name"], datetime.fromisoformat(heading["at"]), heading["facts"], content)

    def is_missing(self) -> bool:
        """The last entry that the books have read is gone, and so might be any that followed it."""
        bookmark = self._bookmark()
        return bookmark.number != bookmark.begun_after and not self._path(bookmark.number).exists()

    def begin_again(self) -> Bookmark:
        bookmark = self._bookmark()
        bookmark.begun_after = bookmark.number
        bookmark.save()
        return bookmark

    def _bookmark(self) -> Bookmark:
        return Bookmark.objects.filter(journal=self.name).first() or Bookmark(journal=self.name)

    def _path(self, number: int) -> Path:
        return self.folder / f"{number // _ENTRIES_IN_A_FOLDER:05}" / f"{number:09}"


ORDERS = Journal("orders")
BANK_FILES = Journal("bank-files")
