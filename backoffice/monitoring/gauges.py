"""Figures that are read from the books at each scrape. Each app registers its own in a `metrics` module.

A gauge is one number for the whole house. It has no labels, so it cannot name a member.
"""

from collections.abc import Callable
from datetime import datetime
from typing import NamedTuple

Reader = Callable[[datetime], float]


class Gauge(NamedTuple):
    name: str
    meaning: str
    read: Reader


GAUGES: list[Gauge] = []


def gauge(meaning: str) -> Callable[[Reader], Reader]:
    """Register a function of the house's time. The metric is named after it."""

    def register(read: Reader) -> Reader:
        GAUGES.append(Gauge(f"clearhouse_{read.__name__}", meaning, read))
        return read

    return register
