"""From a day's quotes to all the curves that they give (3.1.5)."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal
from math import expm1, log1p
from typing import NamedTuple

from rulebook.bootstrap import bootstrap
from rulebook.calendars import Calendars
from rulebook.curve_table import CURVES, OIS_CURVES, CurveSpec, Instrument, Kind
from rulebook.curves import DiscountCurve
from rulebook.errors import MissingMarketData
from rulebook.rates import with_sterling_cross
from rulebook.recipes import Built, Fit, Input, Recipe
from rulebook.series import SOFR, curve_quote

_ORDER = {name: place for place, name in enumerate(CURVES)}


class CurveSet(NamedTuple):
    """`faults` says of each curve that has quotes and could not be built why that is."""

    curves: dict[str, DiscountCurve]
    faults: dict[str, str]


def build(recipe: Recipe) -> Built:
    if not recipe.inputs:
        # Dollars that are collateralised in dollars earn SOFR.
        return Built(recipe.base(SOFR))
    if recipe.inputs[0].quote.instrument is Instrument.ZERO:
        return _through_points(recipe, zero_rate=float, quote=float)
    if recipe.spec.kind is Kind.INFLATION:
        if any(each.value <= -100 for each in recipe.inputs):
            raise MissingMarketData("prices cannot fall by 100 percent a year")
        # A zero-coupon swap at K over n years says that the index grows by (1 + K) ** n: nothing to solve.
        return _through_points(recipe, zero_rate=log1p, quote=expm1)
    return bootstrap(recipe)


def build_curves(
    day: date, quotes: Mapping[str, Decimal], calendars: Calendars, make: Callable[[Recipe], Built] = build
) -> CurveSet:
    """One curve's fault stops only those that are built on it. `make` may remember what it has built."""
    inputs, built = _inputs(quotes), CurveSet({}, {})
    for name in sorted({*inputs, "USD"} if SOFR in inputs else inputs, key=_ORDER.__getitem__):
        spec, own = CURVES[name], tuple(inputs.get(name, ()))
        if own and own[0].quote.instrument is Instrument.ZERO:
            recipe = Recipe(spec, day, own, calendars)
        else:
            bases = {each: built.curves[each] for each in _bases(spec) if each in built.curves}
            has_points = any(each.quote.instrument is Instrument.POINTS for each in own)
            spot = with_sterling_cross(quotes).get(f"{name}USD") if has_points else None
            recipe = Recipe(spec, day, own, calendars, bases, spot)
        try:
            built.curves[name] = make(recipe).curve
        except MissingMarketData as fault:
            built.faults[name] = f"The {name} curve cannot be built: {fault}."
    return built


def _inputs(quotes: Mapping[str, Decimal]) -> dict[str, list[Input]]:
    """Each curve's quotes by term. Zero rates count only for a curve that has no others."""
    points: dict[str, list[Input]] = defaultdict(list)
    traded: dict[str, list[Input]] = defaultdict(list)
    for name, value in quotes.items():
        if quote := curve_quote(name):
            (points if quote.instrument is Instrument.ZERO else traded)[quote.curve].append(
                Input(name, quote, value)
            )
    return {
        curve: sorted(found, key=lambda each: (each.quote.years, each.name))
        for curve, found in (points | traded).items()
    }


def _bases(spec: CurveSpec) -> list[str]:
    match spec.kind:
        case Kind.CURRENCY:
            return ["USD", SOFR, spec.against]
        case Kind.INFLATION:
            return []
        case _:
            return [OIS_CURVES[spec.currency], spec.against]


def _through_points(
    recipe: Recipe, zero_rate: Callable[[float], float], quote: Callable[[float], float]
) -> Built:
    # 12M and 1Y are one term.
    used = {each.quote.years: each for each in recipe.inputs}
    curve = DiscountCurve(tuple(used), tuple(zero_rate(float(each.value) / 100) for each in used.values()))
    fits = (
        Fit(each.name, each.value, quote(curve.zero_rate(each.quote.years)) * 100)
        if (rival := used[each.quote.years]) is each
        else Fit(each.name, each.value, unused=f"{rival.name} ends on the same day")
        for each in recipe.inputs
    )
    return Built(curve, tuple(fits))
