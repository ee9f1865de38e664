"""Which product a swap is, eligible or not."""

import re

from rulebook.swaps.indices import Style, find_index
from rulebook.swaps.periods import paid_together
from rulebook.swaps.terms import AnySwap, FloatingRate, FraTerms, InflationRate
from rulebook.trades import Product

_OVERNIGHT_NAME = re.compile("OIS|COMPOUND|[AEHS]ONIA|CORRA|ESTR|EUROSTR|FEDERAL FUNDS|SARON|SOFR|TONA")


def product_of(terms: AnySwap) -> Product:
    if isinstance(terms, FraTerms):
        return Product.FRA
    if len(terms.legs) != 2:
        return Product.OTHER
    if inflation := [leg for leg in terms.legs if isinstance(leg.rate, InflationRate)]:
        pays_once = all(len(paid_together(leg.schedule, leg.payments)) == 1 for leg in inflation)
        return Product.ZCIS if pays_once else Product.OTHER
    if terms.legs[0].currency != terms.legs[1].currency:
        return Product.XCCY
    indices = [leg.rate.index for leg in terms.legs if isinstance(leg.rate, FloatingRate)]
    if len(indices) == 2:
        return Product.BASIS
    return Product.OIS if any(map(is_overnight, indices)) else Product.IRS


def is_overnight(index_name: str) -> bool:
    """An index that the house does not know is told by its name."""
    if index := find_index(index_name):
        return index.style is Style.OVERNIGHT
    return bool(_OVERNIGHT_NAME.search(index_name.upper())) and "TERM" not in index_name.upper()
