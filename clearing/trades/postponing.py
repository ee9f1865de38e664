"""Moving cash flows off a day on which their pair can no longer settle."""

from datetime import date

from clearing.trades.ladders import add_to_ladders, pool_ladders
from clearing.trades.models import CashFlow, ProjectedPayment, Transaction
from rulebook.currencies import Pair
from rulebook.flows import Ladder


def postpone_flows(pair: Pair, day: date, to: date) -> None:
    """The caller holds the locks of all pools."""
    rungs = ProjectedPayment.objects.filter(pair=pair, day=day)
    moved = {
        pool_id: Ladder((pair, flow._replace(day=to)) for each, flow in ladder if each is pair)
        for pool_id, ladder in pool_ladders(rungs.values_list("pool", flat=True), day, day).items()
    }
    rungs.delete()
    add_to_ladders(moved)
    CashFlow.objects.filter(transaction__pair=pair, day=day).update(day=to)
    Transaction.objects.filter(pair=pair, maturity=day).update(maturity=to)
