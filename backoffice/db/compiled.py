"""Queries that are asked all day. Building and planning a small one takes longer than answering it."""

from collections.abc import Callable, Collection
from copy import copy
from functools import cache, wraps
from hashlib import sha256
from typing import Any, NamedTuple, ParamSpec, TypeVar
from weakref import WeakKeyDictionary

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Expression, Field, QuerySet, Value

Arguments = ParamSpec("Arguments")
Row = TypeVar("Row")

_PREPARED: WeakKeyDictionary[object, set[str]] = WeakKeyDictionary()


def compiled(build: Callable[Arguments, QuerySet[Any, Row]]) -> Callable[Arguments, list[Row]]:
    """Build a queryset once and have PostgreSQL keep its plan. The rows are read afresh at every call.

    `build` gets placeholders for its positional arguments. It may hand them to lookups, a collection to
    `__in`, and may do nothing else with them.
    """

    @cache
    def statement(*are_many: bool) -> _Statement:
        placeholders: Any = [_Placeholder(place, is_many) for place, is_many in enumerate(are_many, start=1)]
        return _Statement.of(build(*placeholders))  # type: ignore[call-arg]

    @wraps(build)
    def rows(*arguments: Arguments.args, **_: Arguments.kwargs) -> list[Row]:
        values = [list(each) if _is_many(each) else each for each in arguments]  # type: ignore[call-overload]
        return statement(*map(_is_many, arguments)).rows(values)

    return rows


def any_has_rows(*querysets: QuerySet[Any]) -> bool:
    """In one query, for querysets that last as long as the process."""
    return bool(_first_of_each(*querysets)())


@cache
def _first_of_each(*querysets: QuerySet[Any]) -> Callable[[], list[Any]]:
    first, *others = (each.order_by().values_list(Value(1))[:1] for each in querysets)
    return compiled(lambda: first.union(*others, all=True))


def _is_many(argument: object) -> bool:
    return isinstance(argument, Collection) and not isinstance(argument, str)


class _Placeholder(Expression):
    def __init__(self, place: int, is_many: bool) -> None:
        super().__init__(output_field=Field())
        self._sql = f"(VARIADIC ${place})" if is_many else f"${place}"

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, tuple[()]]:
        return self._sql, ()


class _Statement(NamedTuple):
    name: str
    sql: str
    queryset: QuerySet[Any, Any]
    compiler: Any

    @classmethod
    def of(cls, queryset: QuerySet[Any, Any]) -> "_Statement":
        compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        sql, constants = compiler.as_sql()
        operations: Any = compiler.connection.ops
        sql = operations.compose_sql(sql.replace(" IN (VARIADIC $", " = ANY($"), constants)
        return cls(f"compiled_{sha256(sql.encode()).hexdigest()[:24]}", sql, queryset, compiler)

    def rows(self, values: list[Any]) -> list[Any]:
        """Django makes the rows as ever, from a compiler whose SQL is ready."""
        compiler, queryset = copy(self.compiler), self.queryset.all()
        compiler.connection = self._prepared_connection()
        given = f"({', '.join(['%s'] * len(values))})" if values else ""
        compiler.as_sql = lambda: (f"EXECUTE {self.name}{given}", values)
        queryset.query.get_compiler = lambda *_, **__: compiler  # type: ignore[method-assign]
        return list(queryset)

    def _prepared_connection(self) -> Any:
        connection = connections[DEFAULT_DB_ALIAS]
        connection.close_if_health_check_failed()
        connection.ensure_connection()
        prepared = _PREPARED.setdefault(connection.connection, set())
        if self.name not in prepared:
            with connection.wrap_database_errors:
                connection.connection.execute(f"PREPARE {self.name} AS {self.sql}")
            prepared.add(self.name)
        return connection
