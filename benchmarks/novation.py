"""One trade over HTTP, against a bare transaction that locks two pools and writes the same rows."""

from functools import partial
from typing import Any

from psycopg.types.string import TextLoader

from benchmarks.books import Books
from benchmarks.rows import Session, bare_session, last_ids
from benchmarks.sending import WARM_UP, Sender
from benchmarks.serving import web_server
from benchmarks.timing import Figures, milliseconds, seconds

Statement = tuple[str, list[Any]]

_LOCK = "SELECT id FROM members_marginpool WHERE id = ANY(%s) ORDER BY id FOR NO KEY UPDATE"
_PAYMENTS = """
    SELECT pool_id, pair, day, flow.currency, amount
    FROM trades_cashflow flow JOIN trades_transaction held ON held.id = transaction_id WHERE flow.id > %s
"""
_PROJECT = """
    ON CONFLICT (pool_id, day, pair, currency)
    DO UPDATE SET amount = trades_projectedpayment.amount + excluded.amount
"""
_RISK = """
    SELECT profit_and_loss, value, positions, id FROM margin_poolrisk
    WHERE pool_id = ANY(%s) AND "group" = 'currency'
"""
_STORE_RISK = "UPDATE margin_poolrisk SET profit_and_loss = %s, value = %s, positions = %s WHERE id = %s"


def measure(books: Books) -> Figures:
    """The two take turns, so that both meet the same noise."""
    ours, bare = [], []
    with books.copy("usual"), bare_session() as twin, books.copy("usual"), web_server() as web:
        sender = Sender(web, books.size)
        with bare_session() as house:
            house.adapters.register_loader("jsonb", TextLoader)
            for number in range(WARM_UP + books.size.repeats):
                before = last_ids()
                ours.append(sender.send(f"ONE-{number}"))
                bare.append(seconds(partial(_transact, twin, _written_since(before, house))))
    ours, bare = ours[WARM_UP:], bare[WARM_UP:]
    return {
        "ratio": milliseconds(ours, 50) / milliseconds(bare, 50),
        "median_ms": milliseconds(ours, 50),
        "p99_ms": milliseconds(ours, 99),
        "baseline_median_ms": milliseconds(bare, 50),
        "baseline_p99_ms": milliseconds(bare, 99),
        "trades": len(ours),
    }


def _written_since(before: dict[str, int], house: Session) -> list[Statement]:
    """One statement for each table, and one for each pool's risk."""
    payments = house.execute(_PAYMENTS, [before["trades_cashflow"]]).fetchall()
    pools = sorted({pool for pool, *_ in payments})
    statements = [(_LOCK, [pools])]
    for table, last in before.items():
        statements.append(
            _insert(table, house.execute(f"SELECT * FROM {table} WHERE id > %s", [last]).fetchall())
        )
    projecting, values = _insert("trades_projectedpayment (pool_id, pair, day, currency, amount)", payments)
    statements.append((projecting + _PROJECT, values))
    return statements + [(_STORE_RISK, list(row)) for row in house.execute(_RISK, [pools])]


def _insert(target: str, rows: list[Any]) -> Statement:
    places = ", ".join(f"({', '.join(['%s'] * len(row))})" for row in rows)
    return f"INSERT INTO {target} VALUES {places}", [value for row in rows for value in row]


def _transact(session: Session, statements: list[Statement]) -> None:
    with session.transaction():
        for statement, values in statements:
            session.execute(statement, values)
