"""Storing new transactions, whether a trade or an event starts them."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from backoffice.db.bulk import insert_all
from clearing.novation.positions import Position
from clearing.trades.contracts import Draft
from clearing.trades.models import Trade, Transaction
from clearing.trades.writing import Writer


class Start(NamedTuple):
    position: Position
    draft: Draft
    trade: Trade | None = None


def start(starts: Sequence[Start], day: date, writer: Writer) -> list[Transaction]:
    drafts = dict.fromkeys(each.draft for each in starts)
    insert_all([each.contract for each in drafts])
    transactions = insert_all([_unsaved(each, day) for each in starts])
    for transaction, (_, draft, _) in zip(transactions, starts, strict=True):
        writer.add_flows(transaction, (due.times(transaction.sign) for due in draft.dues))
        if rungs := draft.contract.rungs:
            writer.add_rungs(transaction, rungs if transaction.sign > 0 else -rungs)
    return transactions


def _unsaved(start: Start, day: date) -> Transaction:
    position, segment = start.position, start.draft.contract.segment
    assert start.draft.maturity
    return Transaction(
        trade=start.trade,
        contract=start.draft.contract,
        side=position.side,
        account=position.account,
        pool=position.pool,
        group=segment.group,
        settled_to_market=position.settled_to_market and not segment.pair,
        novated_on=day,
        maturity=start.draft.maturity,
        **segment.columns,
    )
