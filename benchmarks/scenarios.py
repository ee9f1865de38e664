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

# Of the largest gain or loss that a trade has in any scenario.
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
        theirs = worst = 0.0
        for group in Group:
            own = [each for each in sample if each.group == group]
            taken, gains = _reprice(own, pricing, group)
            theirs += taken * len(keys) / len(sample)
            worst = max(worst, *(_gap(each, row, pricing) for each, row in zip(own, gains, strict=True)))
    if worst > _TOLERANCE:
        raise Unsound(f"A trade's gains differ from QuantLib's by {worst:.2%} of its largest.")
    return {
        "ratio": theirs / ours,
        "seconds": ours,
        "quantlib_seconds": theirs,
        "trades": len(keys),
        "sampled": len(sample),
        "largest_relative_difference": worst,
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


def _gap(held: Transaction, theirs: Vector, pricing: Pricing) -> float:
    ours = pricing.risk(_whole(held)).profit_and_loss
    return float(np.abs(ours - theirs).max() / max(np.abs(theirs).max(), 1))


def _whole(held: Transaction) -> Holding:
    flows = held.flows.values_list("day", "currency", "amount")
    return Holding(held.segment, list(map(Flow._make, flows)), held.contract.rungs)
