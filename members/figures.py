"""Figures about members that only the apps above this one can work out.

Such an app provides one from a module that is loaded at start-up:

    @figures.drawn.provide
    def drawn_on_swap_lines(day: date) -> dict[tuple[int, str], Decimal]: ...
"""

from collections.abc import Callable, Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Generic, ParamSpec, TypeVar

from rulebook.margin import Group

Question = ParamSpec("Question")
Key = TypeVar("Key")


class Figure(Generic[Question, Key]):
    """Amounts by a key that names the member by its id. There are none until someone provides them."""

    def __init__(self) -> None:
        self.provider: Callable[Question, Mapping[Key, Decimal]] | None = None

    def provide(
        self, provider: Callable[Question, Mapping[Key, Decimal]]
    ) -> Callable[Question, Mapping[Key, Decimal]]:
        self.provider = provider
        return provider

    def __call__(self, *arguments: Question.args, **options: Question.kwargs) -> Mapping[Key, Decimal]:
        return self.provider(*arguments, **options) if self.provider else {}


# What the house has drawn on each swap line, by member and currency, and not yet paid back.
drawn = Figure[[date], tuple[int, str]]()

# Each member's largest projected payment to the house in each currency, from that day on.
exposure = Figure[[date], tuple[int, str]]()

# The notional that each member cleared in a liquidation group between two moments, in USD.
cleared_volume = Figure[[Group, datetime, datetime], int]()
