"""Zero rates that are made up: they wander about a usual level, and the nth day always gets the same ones."""

from functools import cache
from zlib import crc32

import numpy as np

from rulebook.currencies import CLS_CURRENCIES
from rulebook.curve_table import CURVES, Kind
from rulebook.curves import DiscountCurve, Vector

# All but those of LIBOR, which has ceased.
INDEX_CURVES = tuple(name for name in CURVES if name not in CLS_CURRENCIES and "LIBOR" not in name)
YEARS = {"1M": 1 / 12, "1Y": 1.0, "2Y": 2.0, "30Y": 30.0}

_USUAL_PERCENT = {
    **{"USD": 3.6, "EUR": 2.0, "GBP": 3.8, "CHF": 0.3, "JPY": 0.9, "DKK": 1.8, "SEK": 2.0, "NOK": 4.0},
    **{"PLN": 4.0, "CZK": 3.5, "HUF": 6.2, "HICPXT": 2.0, "FRCPIX": 1.8, "UKRPI": 3.1},
}
# Over the currency's own curve. For €STR and SONIA this is the cross-currency basis, with its sign turned.
_SPREAD_PERCENT = {"ESTR": 0.06, "SONIA": -0.02, "EFFR": 0.02}
_DAYS_AT_ONCE = 8192


def usual_percent(name: str) -> float:
    return _USUAL_PERCENT[name]


def zero_rates(name: str, count: int) -> Vector:
    """In percent, with a row for each of the first so many days and a column for each of `YEARS`."""
    return _zero_rates(name, -(-count // _DAYS_AT_ONCE) * _DAYS_AT_ONCE)[:count]


def curve_on(name: str, number: int) -> DiscountCurve:
    return DiscountCurve(tuple(YEARS.values()), tuple(zero_rates(name, number + 1)[-1] / 100))


@cache
def _zero_rates(name: str, count: int) -> Vector:
    if name not in _USUAL_PERCENT:
        spec = CURVES[name]
        spread = 0.06 * np.sqrt(spec.months) if spec.kind is Kind.TERM else _SPREAD_PERCENT.get(name, 0)
        noise = _wandering(_steps(name, count), 0.98, 0.003) if spread else np.zeros(count)
        return np.asarray(_zero_rates(spec.currency, count) + spread + noise[:, None])
    usual, steps = (
        _USUAL_PERCENT[name],
        np.random.default_rng(list(_USUAL_PERCENT).index(name)).normal(size=(count, 2)),
    )
    level, slope = _wandering(steps[:, 0], 0.997, 0.025), _wandering(steps[:, 1], 0.995, 0.015)
    long_end = usual + 0.5 + 0.7 * level + slope + _wandering(_steps(name, count), 0.997, 0.02)
    return np.column_stack([*(usual + level + times * slope for times in range(3)), long_end])


def _steps(name: str, count: int) -> Vector:
    return np.random.default_rng(crc32(name.encode())).normal(size=count)


def _wandering(steps: Vector, memory: float, size: float) -> Vector:
    level, path = 0.0, []
    for step in steps.tolist():
        path.append(level := memory * level + size * step)
    return np.array(path)
