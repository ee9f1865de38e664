"""Telling whoever listens how far a long file has got. With nobody listening it costs nothing."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, TypeVar

Item = TypeVar("Item")

_EVERY = 2_000


class Progress(NamedTuple):
    """A step without a `total` cannot say how long it is."""

    step: str
    done: int = 0
    total: int = 0


_listener: ContextVar[Callable[[Progress], None] | None] = ContextVar("listener", default=None)


@contextmanager
def told_to(listener: Callable[[Progress], None]) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def tell(step: str, done: int = 0, total: int = 0) -> None:
    if listener := _listener.get():
        listener(Progress(step, done, total))


def counted(step: str, items: Iterable[Item], total: int) -> Iterable[Item]:
    listener = _listener.get()
    if listener is None:
        return items

    def telling() -> Iterator[Item]:
        for done, item in enumerate(items):
            if done % _EVERY == 0:
                listener(Progress(step, done, total))
            yield item

    return telling()
