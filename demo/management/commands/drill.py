from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError

from demo.drills.playing import play
from demo.drills.script import Drill, read_drill
from demo.drills.throwaway import throwaway_houses
from demo.embedded import CannotStart
from rulebook.errors import HouseError, Unreadable


class Command(BaseCommand):
    help = "Plays drills on a throwaway database. Exits with 1 if an expectation does not hold."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="+", type=Path, metavar="FILE")

    def handle(self, *args: Any, files: list[Path], **options: Any) -> None:
        drills = [(path, _read(path)) for path in files]
        failed = 0
        try:
            with throwaway_houses() as empty_house:
                for path, drill in drills:
                    with empty_house():
                        failed += self._report(path, drill)
        except (CannotStart, DatabaseError) as error:
            raise CommandError(f"The drills could not be played: {error}", returncode=2) from error
        if failed:
            raise CommandError(f"{failed} of {len(drills)} drills failed.")

    def _report(self, path: Path, drill: Drill) -> bool:
        try:
            differences = play(drill)
        except HouseError as error:
            differences = [f"The house cannot be set up: {error}"]
        self.stdout.write(f"{'FAILED' if differences else 'ok':8}{path}: {drill.title}")
        for difference in differences:
            self.stdout.write(f"{'':10}{difference}")
        return bool(differences)


def _read(path: Path) -> Drill:
    try:
        return read_drill(path.read_bytes())
    except OSError as error:
        raise CommandError(f"{path}: {error.strerror}", returncode=2) from error
    except Unreadable as error:
        raise CommandError(f"{path}: {error}", returncode=2) from error
