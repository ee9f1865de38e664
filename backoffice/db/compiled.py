"""Queries that are asked all day. Django takes longer to build a small one than PostgreSQL to answer it."""

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any

from django.db import connection
from django.db.models import QuerySet, Value

Row = tuple[Any, ...]


class Compiled:
    """Keeps the SQL of a `values_list` for each set of arguments. The rows are read afresh at every call.

    They come as the driver gives them, so JSON is text.
    """

    def __init__(self, query: Callable[..., QuerySet[Any, Any]]) -> None:
        self._statement = lru_cache(maxsize=64)(lambda *given: query(*given).query.sql_with_params())

    def __call__(self, *arguments: Hashable) -> list[Row]:
        with connection.cursor() as cursor:
            cursor.execute(*self._statement(*arguments))
            return list(cursor.fetchall())


@Compiled
def first_of_each(*querysets: QuerySet[Any]) -> QuerySet[Any, Any]:
    """A row for each of these lasting querysets that has any."""
    first, *others = (each.order_by().values_list(Value(1))[:1] for each in querysets)
    return first.union(*others, all=True)
