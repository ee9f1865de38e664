"""Writing decisions: two transactions for a novated trade, and a notice for a rejected one (1.2.7)."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime

from django.db import connection
from django.urls import reverse

from backoffice.audit import trail
from backoffice.db.bulk import insert_all
from backoffice.notices.notifying import notify
from clearing.novation.desk import Decision
from clearing.novation.starting import Start, start
from clearing.trades.models import Trade
from clearing.trades.writing import Writer
from members.models import Member
from rulebook.frankfurt import day_of

LISTED_IN_A_NOTICE = 20
# One plain statement, where bulk_update would build a CASE with a branch for each trade in each column.
_DECIDE = """
    UPDATE trades_trade
    SET (decided_at, buyer_id, seller_id, product, status, reasons)
      = (%s, new.buyer_id, new.seller_id, new.product, new.status, new.reasons::jsonb)
    FROM unnest(%s::bigint[], %s::bigint[], %s::bigint[], %s::text[], %s::text[], %s::text[])
        AS new (id, buyer_id, seller_id, product, status, reasons)
    WHERE trades_trade.id = new.id
"""


def book(decisions: Sequence[Decision], now: datetime) -> None:
    if not decisions:
        return
    trades = [_decided(decision, now) for decision in decisions]
    rows = [
        (
            each.pk,
            each.buyer_id,
            each.seller_id,
            str(each.product),
            str(each.status),
            json.dumps(each.reasons),
        )
        for each in trades
    ]
    with connection.cursor() as cursor:
        cursor.execute(_DECIDE, [now, *(list(column) for column in zip(*rows, strict=True))])
    insert_all([trail.entry(f"trade.{each.status}", each, actor=None, now=now) for each in trades])
    _novate([decision for decision in decisions if not decision.reasons], now)
    _tell_of_rejections([trade for trade in trades if trade.reasons], now)


def _decided(decision: Decision, now: datetime) -> Trade:
    trade = decision.trade
    trade.status = Trade.Status.REJECTED if decision.reasons else Trade.Status.NOVATED
    trade.product, trade.decided_at = decision.product, now
    trade.reasons = [asdict(reason) for reason in decision.reasons]
    return trade


def _novate(decisions: Sequence[Decision], now: datetime) -> None:
    writer = Writer()
    starts = [Start(leg.position, leg.draft, each.trade) for each in decisions for leg in each.legs]
    start(starts, day_of(now), writer)
    writer.write()


def _tell_of_rejections(trades: Sequence[Trade], now: datetime) -> None:
    by_member: defaultdict[Member, list[Trade]] = defaultdict(list)
    for trade in trades:
        for member in {trade.buyer, trade.seller}:
            if member:
                by_member[member].append(trade)
    for member, own in by_member.items():
        lines = [
            f"{trade}: {' '.join(reason.message for reason in trade.reasons_told_to(member))}"
            for trade in own[:LISTED_IN_A_NOTICE]
        ]
        if len(own) == 1:
            subject, link = f"Trade {own[0]} was rejected", own[0].get_absolute_url()
        else:
            subject, link = f"{len(own):,} trades were rejected", f"{reverse('trades:list')}?status=rejected"
        notify(member.pk, subject, "\n".join(lines), link=link, now=now)
