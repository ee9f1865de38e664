"""What goes into the building of one curve, and what comes out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from rulebook.calendars import Calendars
from rulebook.curve_table import CurveSpec
from rulebook.curves import DiscountCurve
from rulebook.errors import MissingMarketData
from rulebook.series import CurveQuote


class Input(NamedTuple):
    name: str
    quote: CurveQuote
    value: Decimal


@dataclass(frozen=True, slots=True)
class Recipe:
    """Everything on which a curve depends, so that equal recipes give equal curves."""

    spec: CurveSpec
    day: date
    inputs: tuple[Input, ...]
    calendars: Calendars
    bases: Mapping[str, DiscountCurve] = field(default_factory=dict)
    spot: Decimal | None = None

    def base(self, name: str) -> DiscountCurve:
        if name not in self.bases:
            raise MissingMarketData(f"it needs the {name} curve")
        return self.bases[name]


class Fit(NamedTuple):
    """What the finished curve makes of an input, in the input's unit. `unused` says why it was left out."""

    name: str
    quoted: Decimal
    repriced: float | None = None
    unused: str = ""


class Built(NamedTuple):
    curve: DiscountCurve
    fits: tuple[Fit, ...] = ()
