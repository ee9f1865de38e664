from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

from backoffice.access.founding import found
from backoffice.access.models import User
from backoffice.access.users import password_link
from backoffice.clock import clock
from rulebook.errors import Refused

_FIELDS = ("username", "name", "email")


class Command(BaseCommand):
    help = "Creates the licence administrator and the approver of a house that has no users."

    def add_arguments(self, parser: ArgumentParser) -> None:
        for option in ("--administrator", "--approver"):
            parser.add_argument(option, nargs=3, required=True, metavar=("USERNAME", "NAME", "ADDRESS"))

    def handle(self, *args: Any, **options: Any) -> None:
        administrator, approver = (
            User(**dict(zip(_FIELDS, options[role], strict=True))) for role in ("administrator", "approver")
        )
        try:
            found(administrator=administrator, approver=approver, now=clock.now())
        except Refused as refusal:
            raise CommandError(refusal) from refusal
        self.stdout.write("Each chooses a password through a one-time link, which is also being mailed:")
        for user in (administrator, approver):
            self.stdout.write(f"{user.username}: {settings.HOUSE_URL}{password_link(user)}")
