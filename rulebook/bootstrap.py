"""Solving for the curve that reprices its quotes.

This is the only module that sets QuantLib's evaluation date, which the whole process shares. Nothing that
depends on that date leaves it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from math import log
from threading import Lock

import QuantLib as ql  # noqa: N813

from rulebook.curve_table import Instrument, Kind
from rulebook.curves import DiscountCurve
from rulebook.errors import MissingMarketData
from rulebook.rate_helpers import PER_UNIT, helper_for
from rulebook.recipes import Built, Fit, Input, Recipe
from rulebook.series import SOFR

# A millionth of a basis point, or of a pip.
_TOLERANCE = 1e-10
_LOCK = Lock()


def bootstrap(recipe: Recipe) -> Built:
    """The curve has a point on the last day that matters to each quote."""
    try:
        with _evaluated_on(recipe.day):
            return _solve(recipe)
    except RuntimeError as error:
        cause = str(error).partition(": root not bracketed")[0]
    raise MissingMarketData(f"no curve fits its quotes ({cause})")


@contextmanager
def _evaluated_on(day: date) -> Iterator[None]:
    with _LOCK, ql.SavedSettings():
        ql.Settings.instance().evaluationDate = ql.Date.from_date(day)
        yield


def _solve(recipe: Recipe) -> Built:
    helpers, unused = _helpers(recipe)
    if not helpers:
        raise MissingMarketData(next(iter(unused.values())))
    today = ql.Date.from_date(recipe.day)
    solved = ql.PiecewiseLogLinearDiscount(today, list(helpers.values()), ql.Actual365Fixed())
    factors = {(day - today) / 365: factor for day, factor in solved.nodes()[1:]}
    if missed := [
        each.name for each, helper in helpers.items() if not abs(helper.quoteError()) <= _TOLERANCE
    ]:
        raise MissingMarketData(f"it does not reprice {missed[0]}")

    spot_day = next(iter(helpers.values())).earliestDate() if recipe.spec.kind is Kind.CURRENCY else today
    curve = DiscountCurve(
        tuple(factors),
        tuple(-log(factor) / term for term, factor in factors.items()),
        (spot_day - today) / 365,
    )
    fits = (
        Fit(each.name, each.value, helpers[each].impliedQuote() * PER_UNIT[each.quote.unit])
        if each in helpers
        else Fit(each.name, each.value, unused=unused[each])
        for each in recipe.inputs
    )
    return Built(curve, tuple(fits))


def _helpers(recipe: Recipe) -> tuple[dict[Input, ql.RateHelper], dict[Input, str]]:
    helpers, unused = {}, {}
    ends: dict[date, str] = {}
    # Only cross-currency swaps need the long end, and they cannot do without these two curves either.
    points_only = recipe.spec.kind is Kind.CURRENCY and not {SOFR, recipe.spec.against} <= recipe.bases.keys()
    for each in sorted(recipe.inputs, key=lambda each: list(Instrument).index(each.quote.instrument)):
        if points_only and each.quote.instrument is Instrument.BASIS:
            unused[each] = f"it needs the {SOFR} and {recipe.spec.against} curves"
            continue
        helper = helper_for(each, recipe)
        if (first := ends.setdefault(helper.pillarDate().to_date(), each.name)) == each.name:
            helpers[each] = helper
        else:
            unused[each] = f"{first} ends on the same day"
    return helpers, unused
