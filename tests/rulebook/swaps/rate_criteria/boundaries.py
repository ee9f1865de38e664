"""2.1.5.1 is tested paragraph by paragraph, with the last swap that passes and the first that fails."""

from rulebook.swaps.tenors import Tenor
from rulebook.swaps.terms import Compounding
from tests.rulebook.swaps.examples import (
    SOFR,
    TODAY,
    adjustment,
    changed,
    day,
    failures,
    swap,
)

IRS, OIS, BASIS, FRA, ZCIS = map(swap, ("irs", "ois", "basis", "fra", "zcis"))
FED_FUNDS = "USD-Federal Funds-H.15-OIS-COMPOUND"


def boundary(passing, failing, expected, on=TODAY):
    assert (failures(passing, on), failures(failing, on)) == ([], [expected])


def product_in(product, currency, **fields):
    if (product, currency) == ("basis", "USD"):
        fields |= {"index": SOFR, "payer_index": FED_FUNDS, "tenor": None, "payer_tenor": None}
    return swap(product, currency, **fields)


def unadjusted_end(terms):
    return changed(terms, 0, 1, part="schedule", termination_adjustment=adjustment(how="NONE"))


def stubbed(terms, *places, **dates):
    return changed(terms, *places, part="schedule", **{name: day(when) for name, when in dates.items()})


def compounding(terms, method="Flat", paid="1Y"):
    return changed(
        changed(terms, 1, compounding=Compounding(method)), 1, part="payments", frequency=Tenor.of(paid)
    )
