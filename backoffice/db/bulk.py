"""Writing many rows at once."""

import json
from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import TypeVar

from django.db import connection, models

Record = TypeVar("Record", bound=models.Model)

_NEXT_IDS = "SELECT nextval(own) FROM pg_get_serial_sequence(%s, 'id') own, generate_series(1, %s) ORDER BY 1"


def insert_all(records: list[Record]) -> list[Record]:
    """`bulk_create` by COPY, for a model whose fields hold plain values or JSON. Ids rise in their order."""
    if not records:
        return records
    model = type(records[0])
    with connection.cursor() as cursor:
        cursor.execute(_NEXT_IDS, [model._meta.db_table, len(records)])
        for record, (key,) in zip(records, cursor.fetchall(), strict=True):
            record.pk, record._state.adding, record._state.db = key, False, connection.alias
    as_json = [each for each in model._meta.fields if isinstance(each, models.JSONField)]
    plain = [each for each in model._meta.fields if each not in as_json]
    read = attrgetter(*(each.attname for each in plain))
    rows = (
        (*read(record), *(json.dumps(getattr(record, each.attname), cls=each.encoder) for each in as_json))
        for record in records
    )
    copy_rows(model, [str(each.column) for each in (*plain, *as_json)], rows)
    return records


def copy_rows(model: type[models.Model], columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Stream rows into a table with COPY. `rows` must not query the database while it is read."""
    quote = connection.ops.quote_name
    statement = f"COPY {quote(model._meta.db_table)} ({', '.join(map(quote, columns))}) FROM STDIN"
    with connection.cursor() as cursor, connection.wrap_database_errors, cursor.copy(statement) as copy:
        for row in rows:
            copy.write_row(row)
