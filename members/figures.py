"""Figures about members that only the apps above this one can work out.

Such an app provides one from a module that is loaded at start-up:

    @figures.drawn.provide
    def drawn_on_swap_lines(day: date) -> dict[tuple[int, str], Decimal]: ...
"""

from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal

Amounts = Mapping[tuple[int, str], Decimal]
Provider = Callable[[date], Amounts]


class Figure:
    """An amount per member id and currency on a day. It is empty until someone provides it."""

    def __init__(self) -> None:
        self.provider: Provider | None = None

    def provide(self, provider: Provider) -> Provider:
        self.provider = provider
        return provider

    def __call__(self, day: date) -> Amounts:
        return self.provider(day) if self.provider else {}


# What the house has drawn on each swap line and not yet paid back.
drawn = Figure()

# Each member's largest projected payment to the house, from that day on.
exposure = Figure()
