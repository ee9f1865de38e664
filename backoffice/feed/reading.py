"""Reading the feed without ever skipping an event.

An id is drawn before its transaction commits, so a low one may appear after a reader has passed it. Readers
therefore go by position, which one of them at a time gives to the events that have been committed.
"""

from collections import defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

from django.db import connection, transaction
from django.db.models import Max, QuerySet

from backoffice.db.locks import lock_until_commit
from backoffice.feed.models import FeedEvent

# One poll places, and looks through, this many events at most.
STRETCH = 10_000

# Positions keep up with the time in microseconds, so that a restored backup does not give any out twice.
_PLACE = """
    UPDATE feed_feedevent SET position = placed.position
    FROM (
        SELECT id, row_number() OVER (ORDER BY id) + (
            SELECT greatest(max(position), (extract(epoch FROM clock_timestamp()) * 1e6)::bigint)
            FROM feed_feedevent
        ) AS position
        FROM feed_feedevent WHERE position IS NULL ORDER BY id LIMIT %s
    ) AS placed
    WHERE feed_feedevent.id = placed.id
"""


@dataclass(frozen=True, slots=True)
class Batch:
    events: list[FeedEvent]
    cursor: int
    more: bool


def read(after: int, limit: int, topics: Collection[str], readable: Callable[[str], QuerySet[Any]]) -> Batch:
    """The next events of these topics. `readable` gives the records of a topic that the reader may see."""
    unplaced = _place()
    coming = FeedEvent.objects.filter(position__gt=after, topic__in=topics).order_by("position")
    stretch = list(coming.values_list("position", "topic", "record")[:STRETCH])
    records = defaultdict(set)
    for _, topic, record in stretch:
        records[topic].add(record)
    seen = {
        topic: set(readable(topic).filter(pk__in=keys).order_by().values_list("pk", flat=True))
        for topic, keys in records.items()
    }
    positions = [position for position, topic, record in stretch if record in seen[topic]]
    events = list(coming.filter(position__in=positions[:limit]))
    if len(positions) > limit:
        return Batch(events, events[-1].position or after, more=True)
    cursor = stretch[-1][0] if stretch else None
    return Batch(events, cursor or after, more=unplaced or len(stretch) == STRETCH)


def end() -> int:
    """The position after which only what is yet to be committed will come."""
    while _place():
        pass
    return FeedEvent.objects.aggregate(last=Max("position"))["last"] or 0


def _place() -> bool:
    """Whether events may be left without a position."""
    if not FeedEvent.objects.filter(position=None).exists():
        return False
    with transaction.atomic(), connection.cursor() as cursor:
        lock_until_commit("feed")
        cursor.execute(_PLACE, [STRETCH])
        return bool(cursor.rowcount == STRETCH)
