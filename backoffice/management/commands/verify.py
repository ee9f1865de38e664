from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import OperationalError, ProgrammingError

from backoffice.verification import verify


class Command(BaseCommand):
    help = "Checks the books: the ledger balances, the house is flat, and running figures are right."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            results = verify()
        except (OperationalError, ProgrammingError) as error:
            raise CommandError(
                f"The books cannot be read: {str(error).splitlines()[0]}", returncode=2
            ) from error
        for claim, faults in results.items():
            self.stdout.write(f"{'FAILED' if faults else 'ok':8}{claim}")
            for fault in faults:
                self.stdout.write(f"{'':10}{fault}")
        if failed := sum(bool(faults) for faults in results.values()):
            raise CommandError(f"{failed} of {len(results)} checks failed.")
