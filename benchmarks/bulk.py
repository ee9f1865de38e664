"""A file of FX trades, each checked in order, against COPY of the rows that it leaves."""

import csv
from functools import partial
from io import StringIO

from backoffice.clock import clock
from backoffice.files.conventions import Conventions
from benchmarks.books import Books
from benchmarks.building import check_all_novated
from benchmarks.dealing import Dealing, as_fields
from benchmarks.rows import Session, bare_session, last_ids
from benchmarks.timing import Figures, seconds
from clearing.novation import queue
from clearing.novation.intake import submit
from clearing.trades.readers import read_trades
from clearing.trades.readers.tickets import Ticket
from demo.sample import logins


def measure(books: Books) -> Figures:
    count = books.size.rows_in_a_file
    with books.copy("usual"), bare_session() as house:
        dealing, file = Dealing(books.size, clock.now()), StringIO()
        table = csv.DictWriter(file, Ticket._fields)
        table.writeheader()
        table.writerows(as_fields(dealing.fx(f"FILE-{number}")) for number in range(count))
        before = last_ids()
        ours = seconds(partial(_novate, file.getvalue().encode()))
        check_all_novated()
        written = {table: _copy_out(house, table, last) for table, last in before.items()}
    with books.copy("usual"), bare_session() as twin:
        bare = seconds(partial(_copy_in, twin, written))
    return {"ratio": ours / bare, "seconds": ours, "copy_seconds": bare, "trades": count}


def _novate(content: bytes) -> None:
    records = read_trades(content, Conventions())
    submit(records, source="Benchmark", actor=logins.user(logins.TRADE_SOURCE), now=clock.now())
    queue.work()


def _copy_out(session: Session, table: str, last: int) -> bytes:
    with session.cursor().copy(
        f"COPY (SELECT * FROM {table} WHERE id > {last} ORDER BY id) TO STDOUT"
    ) as copy:
        return b"".join(copy)


def _copy_in(session: Session, written: dict[str, bytes]) -> None:
    with session.transaction():
        for table, rows in written.items():
            with session.cursor().copy(f"COPY {table} FROM STDIN") as copy:
                copy.write(rows)
