"""One trade over HTTP on the large book against the same on the usual one, and during a revaluation."""

from contextlib import ExitStack
from datetime import time
from multiprocessing import get_context

from django.db import connection

from benchmarks.books import BOTH, Books
from benchmarks.building import move_the_market
from benchmarks.sending import Sender
from benchmarks.serving import web_server
from benchmarks.timing import Figures, Unsound, milliseconds
from clearing.margin.tasks import refresh_risk
from members.models import Member


def measure(books: Books) -> Figures:
    books.build_both()
    with ExitStack() as stack:
        senders = []
        for book in BOTH:
            stack.enter_context(books.copy(book))
            senders.append(Sender(stack.enter_context(web_server()), books.size))
        for sender in senders:
            sender.warm_up()
        turns = [[each.send(f"ONE-{number}") for each in senders] for number in range(books.size.repeats)]
        meanwhile = _during_a_revaluation(senders[-1])
    usual, large = zip(*turns, strict=True)
    return {
        "ratio": milliseconds(large, 50) / milliseconds(usual, 50),
        "usual_median_ms": milliseconds(usual, 50),
        "large_median_ms": milliseconds(large, 50),
        "usual_p99_ms": milliseconds(usual, 99),
        "large_p99_ms": milliseconds(large, 99),
        "large_during_a_revaluation": {
            "trades": len(meanwhile),
            "median_ms": milliseconds(meanwhile, 50),
            "longest_ms": milliseconds(meanwhile, 100),
        },
    }


def _during_a_revaluation(sender: Sender) -> list[float]:
    move_the_market(time(18))
    # A forked worker must not share our connection.
    connection.close()
    worker = get_context("fork").Process(target=_revalue)
    worker.start()
    taken: list[float] = []
    while not taken or worker.is_alive():
        taken.append(sender.send(f"MEANWHILE-{len(taken)}"))
    if worker.exitcode:
        raise Unsound("The revaluation failed.")
    return taken


def _revalue() -> None:
    for member_id in Member.objects.values_list("pk", flat=True):
        refresh_risk(member_id)
