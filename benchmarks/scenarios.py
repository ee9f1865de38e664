"""Every pool under all scenarios, against QuantLib repricing one instrument after another."""

import time
from random import Random

import numpy as np

from backoffice.clock import clock
from benchmarks.books import Books
from benchmarks.quantlib_market import QuantLibMarket
from benchmarks.quantlib_trades import instruments
from benchmarks.timing import Figures, Unsound, seconds
from clearing.margin import risk
from clearing.margin.pricing import Pricing
from clearing.trades.models import Transaction
from members.models import MarginPool
from rulebook.curves import Vector
from rulebook.flows import Flow
from rulebook.holdings import Holding
from rulebook.margin import Group
from rulebook.scenarios import FILTERED, STRESSED

_TOLERANCE = 1e-3


def measure(books: Books) -> Figures:
    with books.copy("usual"):
        pool_ids = list(MarginPool.objects.values_list("pk", flat=True))
        # A new pricing remembers nothing, and the ladders are read from the database.
        ours = seconds(lambda: risk.rebuild(pool_ids, Pricing.at(clock.now())))

        bought = Transaction.objects.filter(side=Transaction.Side.BUY).select_related("contract")
        keys = list(bought.values_list("pk", flat=True))
        sample = list(bought.filter(pk__in=Random(books.seed).sample(keys, 2 * books.size.repeats)))
        pricing = Pricing.at(clock.now())
        theirs = 0.0
        differences: dict[str, float] = {}
        for group in Group:
            own = [each for each in sample if each.group == group]
            taken, gains = _reprice(own, pricing, group)
            theirs += taken * len(keys) / len(sample)
            differences |= _differences(own, gains, pricing)
    if not all(each < _TOLERANCE for each in differences.values()):
        raise Unsound(f"The gains differ from QuantLib's: {differences}")
    return {
        "ratio": theirs / ours,
        "seconds": ours,
        "quantlib_seconds": theirs,
        "trades": len(keys),
        "sampled": len(sample),
        "relative_differences": dict(sorted(differences.items())),
    }


def _reprice(sample: list[Transaction], pricing: Pricing, group: Group) -> tuple[float, Vector]:
    """Only the calls for values are timed: neither building instruments nor moving the market is."""
    world = QuantLibMarket(pricing.market, pricing.calendars, pricing.scenarios_for(group))
    built = [instruments(each.contract.terms, world) for each in sample]
    calls = [each.priced.NPV for own in built for each in own]
    rows, taken = [], 0.0
    for scenario in (None, *range(FILTERED + STRESSED)):
        world.move_to(scenario)
        began = time.perf_counter()
        rows.append([call() for call in calls])
        taken += time.perf_counter() - began
    values = np.array(rows).T * np.array([[each.dollars] for own in built for each in own])
    by_trade = np.add.reduceat(values, np.cumsum([0, *map(len, built[:-1])]))
    return taken, by_trade[:, 1:] - by_trade[:, :1]


def _differences(sample: list[Transaction], theirs: Vector, pricing: Pricing) -> dict[str, float]:
    """By product: its trades' largest differences in any scenario, as a share of their largest gains."""
    ours = np.array([pricing.risk(_whole(each)).profit_and_loss for each in sample])
    gaps, sizes = np.abs(ours - theirs).max(axis=1), np.abs(theirs).max(axis=1)
    products = np.array([each.contract.product for each in sample])
    return {str(name): gaps[products == name].sum() / sizes[products == name].sum() for name in set(products)}


def _whole(held: Transaction) -> Holding:
    flows = held.flows.values_list("day", "currency", "amount")
    return Holding(held.segment, list(map(Flow._make, flows)), held.contract.rungs)
