"""Writing cash flows and rungs together with the ladders that net them."""

from collections import defaultdict
from collections.abc import Iterable

from backoffice.db.bulk import copy_rows
from clearing.trades.contracts import Due
from clearing.trades.ladders import add_rungs, add_to_ladders
from clearing.trades.models import CashFlow, Transaction
from rulebook.currencies import Pair
from rulebook.flows import Flow, Ladder
from rulebook.segments import Segment
from rulebook.swaps.rungs import Rungs

_COLUMNS = ["transaction_id", "day", "currency", "amount", "kind", "number", "is_waiting"]


class Writer:
    """Gathers changes to stored transactions and writes them at once, under their pools' locks."""

    def __init__(self) -> None:
        self._rows: list[tuple[object, ...]] = []
        self._ladders: defaultdict[int, Ladder] = defaultdict(Ladder)
        self._rungs: defaultdict[tuple[int, Segment], list[Rungs]] = defaultdict(list)

    def add_flows(self, transaction: Transaction, dues: Iterable[Due]) -> None:
        """As the transaction's own member sees them."""
        for due in dues:
            self._rows.append((transaction.pk, *due.flow, due.kind.value, due.number, not transaction.pair))
            self.project(transaction, [due.flow])

    def project(self, transaction: Transaction, flows: Iterable[Flow]) -> None:
        if transaction.pair:
            self._ladders[transaction.pool_id].add(Pair(transaction.pair), flows)

    def add_rungs(self, transaction: Transaction, rungs: Rungs) -> None:
        if rungs:
            self._rungs[transaction.pool_id, transaction.segment].append(rungs)

    def write(self) -> None:
        if self._rows:
            copy_rows(CashFlow, _COLUMNS, self._rows)
        add_to_ladders(self._ladders)
        add_rungs({key: Rungs.joined(parts) for key, parts in self._rungs.items()})
