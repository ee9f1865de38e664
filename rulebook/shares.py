"""Splitting an amount."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

from rulebook.money import ZERO

Key = TypeVar("Key", int, str, tuple[str, str])


def pro_rata(total: Decimal, weights: Mapping[Key, Decimal]) -> dict[Key, Decimal]:
    """Shares in whole cents that add up. Odd cents go by largest remainder, and ties to the first key.

    350 in three equal parts is 116.67, 116.67 and 116.66. A key with no weight gets nothing.
    """
    weighed = {key: Fraction(weight) for key, weight in sorted(weights.items()) if weight > 0}
    if total < 0 or (total and not weighed):
        raise ValueError(f"{total} cannot be split by these weights.")
    cents, whole = int(total * 100), sum(weighed.values())
    exact = {key: cents * weight / whole for key, weight in weighed.items()}
    shares = {key: int(share) for key, share in exact.items()}
    for key in sorted(exact, key=lambda key: shares[key] - exact[key])[: cents - sum(shares.values())]:
        shares[key] += 1
    return {key: ZERO + Decimal(share).scaleb(-2) for key, share in shares.items() if share}
