"""The settings name the database, so it is started before Django is."""

import json
import os
import signal
import sys
import tempfile
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path

import django

from benchmarks.sizes import QUICK, USUAL
from demo import embedded
from rulebook.errors import HouseError

NAMES = ("scenarios", "novation", "novation-growth", "bulk", "end-of-day", "pages")
KEPT_IN = Path(".bench")


def main() -> None:
    options = _options()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="clearhouse-"))
        if not os.environ.get("DATABASE_URL"):
            server = embedded.postgres(Path(folder) if options.quick else KEPT_IN)
            os.environ["DATABASE_URL"] = stack.enter_context(server)
        # The environment may name a real broker. Each side of a comparison gets one core.
        for variable in [each for each in os.environ if each.startswith(("CELERY_", "REDIS_"))]:
            del os.environ[variable]
        os.environ.update(
            DJANGO_SETTINGS_MODULE="benchmarks.settings", CLEARHOUSE_DATA=folder, OPENBLAS_NUM_THREADS="1"
        )
        django.setup()

        from benchmarks.books import Books

        size = QUICK if options.quick else USUAL
        books = stack.enter_context(Books(size, options.seed).opened(fresh=options.fresh))
        for name in [options.name] if options.name else NAMES:
            figures = import_module(f"benchmarks.{name.replace('-', '_')}").measure(books)
            _show({"name": name, "book": size.name, "seed": options.seed, **figures}, as_json=options.json)


def _options() -> Namespace:
    parser = ArgumentParser(prog="python -m benchmarks", description=sys.modules["benchmarks"].__doc__)
    parser.add_argument("name", nargs="?", choices=NAMES, help="All of them unless given.")
    parser.add_argument("--json", action="store_true", help="Print one object for each, with its `ratio`.")
    parser.add_argument("--quick", action="store_true", help="Use small books, and keep none.")
    parser.add_argument("--fresh", action="store_true", help="Build the kept books again.")
    parser.add_argument("--seed", type=int, choices=range(1000), default=1, metavar="0..999")
    return parser.parse_args()


def _show(figures: dict[str, object], *, as_json: bool) -> None:
    rounded = json.loads(json.dumps(figures), parse_float=lambda text: float(f"{float(text):.4g}"))
    sys.stdout.write(json.dumps(rounded, indent=None if as_json else 2) + "\n")
    sys.stdout.flush()


if __name__ == "__main__":
    try:
        main()
    except HouseError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit("Stopped.")
