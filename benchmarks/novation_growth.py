"""One trade over HTTP on the large book, against the same on the usual one."""

from contextlib import ExitStack

from benchmarks.books import BOTH, Books
from benchmarks.sending import Sender
from benchmarks.serving import web_server
from benchmarks.timing import Figures, milliseconds


def measure(books: Books) -> Figures:
    books.build(*BOTH)
    with ExitStack() as stack:
        senders = []
        for book in BOTH:
            stack.enter_context(books.copy(book))
            senders.append(Sender(stack.enter_context(web_server()), books.size))
        for sender in senders:
            sender.warm_up()
        turns = [[each.send(f"ONE-{number}") for each in senders] for number in range(books.size.repeats)]
    usual, large = zip(*turns, strict=True)
    return {
        "ratio": milliseconds(large, 50) / milliseconds(usual, 50),
        "usual_median_ms": milliseconds(usual, 50),
        "large_median_ms": milliseconds(large, 50),
        "usual_p99_ms": milliseconds(usual, 99),
        "large_p99_ms": milliseconds(large, 99),
    }
