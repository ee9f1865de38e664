"""The checks behind `clearhouse verify`. Each app registers its own in a `verification` module."""

from collections.abc import Callable, Iterable

from django.db import connection, transaction

Check = Callable[[], Iterable[str]]

_CHECKS: dict[str, Check] = {}


def check(claim: str) -> Callable[[Check], Check]:
    """Register a function that yields a line for each way in which the claim is false."""

    def register(function: Check) -> Check:
        _CHECKS[claim] = function
        return function

    return register


def verify() -> dict[str, list[str]]:
    """Each claim with its faults, all read from one moment of a house that may be at work."""
    outermost = not connection.in_atomic_block
    with transaction.atomic():
        if outermost:
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        return {claim: list(function()) for claim, function in _CHECKS.items()}
