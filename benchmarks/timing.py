"""Stopwatches, and what is said about their readings."""

import sys
import time
from collections.abc import Callable, Sequence

import numpy as np

from rulebook.errors import HouseError

Figures = dict[str, object]


class Unsound(HouseError):
    """What was timed went wrong, so its time means nothing."""


def seconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def milliseconds(readings: Sequence[float], percentile: int) -> float:
    return 1000 * float(np.percentile(readings, percentile))


def say(progress: str) -> None:
    sys.stderr.write(f"{time.strftime('%X')} {progress}\n")
