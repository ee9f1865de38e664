"""One margin window and the whole end of day on the large book, against the same on the usual one."""

import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from datetime import time
from multiprocessing import get_context
from typing import NamedTuple

from django.db import connection

from backoffice.clock import clock
from backoffice.rules.in_force import parameters_on
from backoffice.timetable.running import tick
from benchmarks.books import Book, Books
from benchmarks.building import check_jobs, move_the_market
from benchmarks.timing import Figures, say, seconds
from clearing.margin.tasks import refresh_risk
from members.models import Member
from rulebook.frankfurt import day_of


class Evening(NamedTuple):
    window_seconds: float
    end_of_day_seconds: float
    largest_process_mb: float


def measure(books: Books) -> Figures:
    books.build_both()
    usual, large = _play(books, "usual", workers=1), _play(books, "large", workers=1)
    ratios = {
        "window_ratio": large.window_seconds / usual.window_seconds,
        "end_of_day_ratio": large.end_of_day_seconds / usual.end_of_day_seconds,
    }
    return {
        "ratio": max(ratios.values()),
        **ratios,
        "usual": usual._asdict(),
        "large": large._asdict(),
        "large_with_two_workers": _play(books, "large", workers=2)._asdict(),
    }


def _play(books: Books, book: Book, *, workers: int) -> Evening:
    with books.copy(book):
        say(f"Playing the evening of the {book} book with {workers} of two workers")
        rules, members = parameters_on(day_of(clock.now())), list(Member.objects.values_list("pk", flat=True))
        # A forked worker must not share our connection.
        connection.close()
        with ProcessPoolExecutor(workers, get_context("fork")) as pool:
            peaks = list(pool.map(_peak_megabytes, range(workers)))

            def work() -> None:
                """What Celery's workers do when the market has moved and a job is due."""
                peaks.extend(pool.map(_revalue, members))
                peaks.extend(pool.map(_tick, range(workers)))

            def at(due: time) -> float:
                move_the_market(due)
                taken = seconds(work)
                check_jobs()
                return taken

            window = at(rules.third_preliminary) + at(rules.third_call)
            return Evening(window, at(rules.end_of_day), max(peaks))


def _revalue(member_id: int) -> float:
    refresh_risk(member_id)
    return _peak_megabytes()


def _tick(_: int) -> float:
    tick(wait=True)
    return _peak_megabytes()


def _peak_megabytes(*_: int) -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
