"""What the commands that only print have in common."""

import os
import sys
from collections.abc import Iterable
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from backoffice.files.faults import Ambiguous
from backoffice.files.memory import without_cycle_collection
from rulebook.errors import Unreadable

BAD_INPUT = 2


class PrintingCommand(BaseCommand):
    """Needs no database, and ends with the cause and status 2 if it cannot read its input or print."""

    requires_system_checks = []

    def lines(self, options: dict[str, Any]) -> Iterable[str]:
        raise NotImplementedError

    @without_cycle_collection()
    def handle(self, *args: Any, **options: Any) -> None:
        if sys.stdout is None:
            raise CommandError("the output is closed", returncode=BAD_INPUT)
        try:
            text = "\n".join(line.rstrip() for line in self.lines(options))
        except Ambiguous as doubt:
            option = doubt.option.replace("_", "-")
            raise CommandError(f"{doubt}, with --{option}", returncode=BAD_INPUT) from doubt
        except Unreadable as error:
            raise CommandError(str(error), returncode=BAD_INPUT) from error
        try:
            self._print(text)
        except OSError as error:
            # Python flushes the output once more as it exits, which would fail in the same way.
            os.dup2(os.open(os.devnull, os.O_WRONLY), self.stdout.fileno())
            cause = f"the output cannot be written: {error.strerror}"
            raise CommandError(cause, returncode=BAD_INPUT) from error

    def _print(self, text: str) -> None:
        """A terminal that cannot show a letter gets its escape."""
        encoding = getattr(self.stdout, "encoding", None) or "utf-8"
        if text:
            self.stdout.write(text.encode(encoding, "backslashreplace").decode(encoding), ending="")
            # Unbuffered output that is cut off part of the way fails only at the next write.
            self.stdout.write()
        self.stdout.flush()
