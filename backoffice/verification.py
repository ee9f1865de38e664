"""The checks behind `clearhouse verify`. Each app registers its own in a `verification` module."""

from collections.abc import Callable, Iterable

from backoffice.db.reading import one_moment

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
    with one_moment():
        return {claim: list(function()) for claim, function in _CHECKS.items()}
