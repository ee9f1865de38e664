"""The databases that hold the books. Each is built when it is first wanted, and measured on a copy."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing import get_context
from typing import Literal, Self, get_args

from django.db import connection

from benchmarks import building
from benchmarks.multiplying import multiply
from benchmarks.sizes import QUICK, TIMES, Size
from benchmarks.timing import Unsound, say
from demo import databases, schema

Book = Literal["dealt", "usual", "large"]
BOTH: tuple[Book, Book] = ("usual", "large")


class Books:
    def __init__(self, size: Size, seed: int) -> None:
        self.size, self.seed = size, seed
        self._home = connection.settings_dict["NAME"]
        self._is_kept = size != QUICK
        self._prefix = f"clearhouse_bench_{seed if self._is_kept else secrets.token_hex(6)}"
        self._ready: set[Book] = set()

    @contextmanager
    def opened(self, *, fresh: bool) -> Iterator[Self]:
        if fresh:
            self._drop()
        try:
            yield self
        finally:
            if not self._is_kept:
                self._drop()
            connection.close()

    def build_both(self) -> None:
        """Side by side, since neither needs the other."""
        if all(self._exists(self._name(book)) for book in BOTH):
            return
        self._built("dealt")
        # A forked process must not share our connection.
        connection.close()
        other = get_context("fork").Process(target=self._built, args=["large"], daemon=True)
        other.start()
        self._built("usual")
        other.join()
        if other.exitcode:
            raise Unsound("The large book could not be built.")
        self._ready.add("large")

    @contextmanager
    def copy(self, book: Book) -> Iterator[str]:
        """Connect to a copy that is dropped afterwards, and yield its name."""
        with databases.copy_of(self._built(book), home=self._home) as name, databases.shut_in():
            yield name

    def _name(self, book: Book) -> str:
        return f"{self._prefix}_{book}"

    def _built(self, book: Book) -> str:
        name = self._name(book)
        if book not in self._ready and self._exists(name):
            databases.switch_to(name)
            schema.create_or_migrate()
        elif book not in self._ready:
            template = "template0" if book == "dealt" else self._built("dealt")
            # It gets its name last, so a build that is interrupted leaves nothing.
            with databases.copy_of(template, home=self._home) as unfinished, databases.shut_in():
                self._build(book)
                databases.administer(self._home, f"ALTER DATABASE {unfinished} RENAME TO {name}")
        self._ready.add(book)
        return name

    def _build(self, book: Book) -> None:
        if book == "dealt":
            schema.create_or_migrate()
            building.deal_the_book(self.size, self.seed)
            return
        say(f"Building the {book} book")
        if book == "large":
            multiply()
        building.play_to_the_next_evening(self.size, self.seed, TIMES if book == "large" else 1)

    def _exists(self, name: str) -> bool:
        databases.switch_to(self._home)
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM pg_database WHERE datname = %s", [name])
            return cursor.fetchone() is not None

    def _drop(self) -> None:
        for book in get_args(Book):
            databases.administer(self._home, f"DROP DATABASE IF EXISTS {self._name(book)} WITH (FORCE)")
