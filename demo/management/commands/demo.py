from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

from backoffice.clock import clock
from demo.running.servers import serve
from demo.sample import logins
from rulebook.errors import HouseError
from rulebook.frankfurt import spoken


class Command(BaseCommand):
    help = "Runs the sample house on loopback, with its database, broker, workers and web server."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000, metavar="N", help="8000 unless given.")
        # manage.py has read this one already. It is here for the help text.
        parser.add_argument(
            "--data", metavar="DIR", help="Where everything is kept: .clearhouse unless given."
        )

    def handle(self, *args: Any, port: int, **options: Any) -> None:
        if not 0 <= port <= 65535:
            raise CommandError("A port is a number from 1 to 65535, or 0 for any that is free.")
        self._say(f"Starting the demo in {settings.DATA_FOLDER}")
        try:
            serve(settings.DATA_FOLDER, port, ready=self._welcome)
        except HouseError as error:
            raise CommandError(error) from error
        self._say("\nThe demo has stopped. The next start goes on from here.")

    def _welcome(self, address: str) -> None:
        now = clock.now()
        token = logins.trade_source_token(settings.DATA_FOLDER / "trade-source-token", now)
        self._say(
            f"\nThe demo is ready at {address}",
            f"In the house it is {spoken(now)}.\n",
            *(f"  {login.username:14}{login.description}" for login in logins.LOGINS),
            f"\nThe password for all of them: {logins.PASSWORD}",
            f"The trade source's API token: {token or 'none, since its user is locked out'}",
            "\nCtrl-C stops everything.",
        )

    def _say(self, *lines: str) -> None:
        self.stdout.write("\n".join(lines))
        self.stdout.flush()
