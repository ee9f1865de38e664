"""Taking trade records in. Nothing is judged here: every new trade joins the queue."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from django.db import transaction

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.celery import send_after_commit
from backoffice.db.bulk import insert_all
from backoffice.db.compiled import compiled
from backoffice.db.locks import lock_until_commit
from backoffice.files import progress
from backoffice.files.text import clean
from backoffice.rules.in_force import calendars, parameters_on
from clearing.novation import packages, queue, tasks
from clearing.novation.parties import find_members, sides
from clearing.trades.models import Submission, Trade
from clearing.trades.records import fingerprint, to_json
from members.directory import Directory
from rulebook.contracts import leading_leg
from rulebook.criteria import judge
from rulebook.errors import Conflict
from rulebook.frankfurt import day_of
from rulebook.money import to_cents
from rulebook.swaps.terms import AnySwap
from rulebook.trades import FxTerms, TradeRecord

# A sender of up to this many trades gets its answers at once. More go to a worker.
DECIDED_AT_ONCE = 500
_BATCH = 2000

_with_members = compiled(
    lambda ids: (
        Trade.objects.filter(trade_id__in=ids).select_related("buyer", "seller").defer("record").order_by()
    )
)
_with_fingerprints = compiled(
    lambda ids: Trade.objects.filter(trade_id__in=ids).values_list("trade_id", "fingerprint").order_by()
)


@dataclass(frozen=True, slots=True)
class Receipt:
    """`trades` follows the order of the records. There is no submission if all of them were known."""

    submission: Submission | None
    trades: list[Trade]


def submit(records: Sequence[TradeRecord], *, source: str, actor: User | None, now: datetime) -> Receipt:
    """Store all of the records or none, and decide them if novation is open. Known ones are left alone."""
    submission = _store(records, source, actor, now)
    if submission and len(records) <= DECIDED_AT_ONCE:
        queue.decide_submission(submission, now)
    elif submission:
        send_after_commit(tasks.work_queue)
    by_id = {trade.trade_id: trade for trade in _with_members([record.id for record in records])}
    return Receipt(submission, [by_id[record.id] for record in records])


@transaction.atomic
def _store(
    records: Sequence[TradeRecord], source: str, actor: User | None, now: datetime
) -> Submission | None:
    directory, days, parameters = Directory(), calendars(), parameters_on(day_of(now))
    trades = []
    for record in progress.counted("Preparing trades", records, len(records)):
        trades.append(trade := unsaved_trade(record, directory))
        trade.product = judge(record, day_of(now), days, parameters).product

    # One sender at a time, so that an id is seen by the next and the queue's order is that of arrival.
    lock_until_commit(packages.INTAKE_LOCK)
    known = _fingerprints(records)
    new, packaged = [], defaultdict(list)
    for trade, record in zip(trades, records, strict=True):
        if trade.trade_id not in known:
            known[trade.trade_id] = trade.fingerprint
            new.append(trade)
            if record.package:
                packaged[record.package].append(trade)
        elif known[trade.trade_id] != trade.fingerprint:
            raise _used_before(record)
    if not new:
        return None
    submission = Submission.objects.create(source=clean(source)[:255], received_at=now, sent_by=actor)
    for trade in new:
        trade.submission = submission
    for start in range(0, len(new), _BATCH):
        progress.tell("Storing trades", start, len(new))
        insert_all(new[start : start + _BATCH])
    packages.gather(packaged, now)
    trail.record("trades.submitted", submission, actor=actor, now=now, after={"new trades": len(new)})
    return submission


def known_among(records: Sequence[TradeRecord]) -> set[str]:
    """The ids that came before. One that came with other content is a conflict."""
    known = _fingerprints(records)
    for record in records:
        if record.id in known and known[record.id] != fingerprint(to_json(record)):
            raise _used_before(record)
    return set(known)


def _fingerprints(records: Sequence[TradeRecord]) -> dict[str, str]:
    return dict(_with_fingerprints([record.id for record in records]))


def _used_before(record: TradeRecord) -> Conflict:
    return Conflict(f"The trade id {record.id} was used before with other content. Nothing was stored.")


def unsaved_trade(record: TradeRecord, directory: Directory) -> Trade:
    stored = to_json(record)
    buyer, seller = sides(record)
    trade = Trade(
        trade_id=record.id,
        record=stored,
        fingerprint=fingerprint(stored),
        trade_date=record.trade_date,
        reference=record.reference,
        buyer_name=buyer.name if buyer else "",
        seller_name=seller.name if seller else "",
    )
    find_members(trade, record, directory)
    if isinstance(terms := record.terms, FxTerms):
        base, counter = terms.near.base.amount, terms.near.counter.amount
        trade.base_currency, trade.base_amount = base.currency, to_cents(base.amount)
        trade.counter_currency, trade.counter_amount = counter.currency, to_cents(counter.amount)
        trade.value_date = terms.near.value_date
        trade.far_value_date = terms.far.value_date if terms.far else None
    elif isinstance(terms, AnySwap):
        leg = leading_leg(terms)
        notional = next(
            (each.notional for each in (leg, *terms.legs) if each.notional and each.currency == leg.currency),
            None,
        )
        trade.base_currency, trade.base_amount = leg.currency, to_cents(notional.initial if notional else 0)
        trade.value_date, trade.far_value_date = leg.schedule.effective, leg.schedule.termination
        for other in terms.legs:
            if other.currency != leg.currency:
                trade.counter_currency = other.currency
                if other.notional:
                    trade.counter_amount = to_cents(other.notional.initial)
    return trade
