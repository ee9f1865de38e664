"""The settings name the servers, so their places are chosen before Django starts."""

import os
import signal
import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path

import django

from demo import embedded


def main() -> int:
    parser = ArgumentParser(prog="make faults ARGS=", description=sys.modules["demo.faults"].__doc__)
    parser.add_argument("--faults", type=int, default=220, help="How many: 220 unless given.")
    parser.add_argument("--hours", type=int, default=190, help="Of the house's time: 190 unless given.")
    parser.add_argument("--seed", type=int, default=1, help="Of the trades, the prices and the faults.")
    parser.add_argument("--logs", type=Path, help="A folder in which to keep the servers' logs.")
    options = parser.parse_args()
    if options.faults < 0 or options.hours < 1:
        parser.error("Give a number of faults from 0, and of hours from 1.")
    signal.signal(signal.SIGTERM, signal.default_int_handler)

    with tempfile.TemporaryDirectory(prefix="clearhouse-") as name:
        folder = Path(name).resolve()
        # This only makes the database's folder. The server is then started as one of our own children.
        with embedded.postgres(folder) as url:
            os.environ["DATABASE_URL"] = url
        broker, os.environ["REDIS_URL"] = embedded.broker()
        os.environ["CLEARHOUSE_DATA"] = str(folder / "house")
        os.environ["DJANGO_SETTINGS_MODULE"] = "demo.faults.settings"
        # Celery prefers these to the settings, and the environment's may name a real broker.
        for variable in [each for each in os.environ if each.startswith("CELERY_")]:
            del os.environ[variable]
        django.setup()

        from demo.faults import trial
        from demo.faults.servers import running_servers

        with running_servers(folder, broker, options.logs or folder / "logs") as servers:
            return trial.hold(servers, seed=options.seed, hours=options.hours, faults=options.faults)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit("Stopped.")
