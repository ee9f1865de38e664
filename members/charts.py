"""Swap-line capacity, and how much rests on each nostro bank. Both draw what their pages have read."""

from collections.abc import Sequence
from decimal import Decimal

from backoffice.pages.bars import Bar, DrawnBar, Part, to_scale
from backoffice.pages.charts import short
from members.exposure import Exposure
from members.swap_lines import LineUse
from rulebook.money import ZERO

_USED, _LEFT, _OVER = 0, 1, 2
_MOST_LINES = 12


def capacity_bars(uses: Sequence[LineUse], currency: str) -> list[DrawnBar]:
    """The lines that are drawn most come first."""
    own = sorted(
        (each for each in uses if each.amount.currency == currency),
        key=lambda each: (-each.drawn, -each.amount),
    )
    return to_scale(
        [
            Bar(
                each.member.code,
                [
                    Part(each.drawn.amount, _USED, f"{each.drawn} drawn"),
                    Part(each.free.amount, _LEFT, f"{each.free} free"),
                ],
                f"{short(float(each.free.amount))} free",
            )
            for each in own[:_MOST_LINES]
        ]
    )


def concentration_bars(exposures: Sequence[Exposure]) -> dict[str, list[DrawnBar]]:
    """By currency, the largest bank first. A piece is a member's maximum, or in euros its largest payment."""
    found = {}
    for currency in sorted({each.currency for each in exposures}, reverse=True):
        own = [each for each in exposures if each.currency == currency]
        whole = sum(map(_weight, own), ZERO)
        found[currency] = to_scale(
            [_bank_bar(each, whole) for each in sorted(own, key=_weight, reverse=True)]
        )
    return found


def _weight(exposure: Exposure) -> Decimal:
    return (exposure.projected if exposure.maximum is None else exposure.maximum).amount


def _bank_bar(exposure: Exposure, whole: Decimal) -> Bar:
    series, weight = _OVER if exposure.is_over_limit else _USED, _weight(exposure)
    amounts = (
        (each.member, each.projected if each.maximum is None else each.maximum) for each in exposure.shares
    )
    return Bar(
        exposure.bank.code,
        [Part(money.amount, series, f"{member}: {money}") for member, money in amounts],
        f"{short(float(weight))}, {weight / (whole or 1):.0%}{', over' if exposure.is_over_limit else ''}",
        None if exposure.limit is None else exposure.limit.amount,
    )
