"""How a model joins the feed. Triggers write its events, so no service or bulk statement can forget one."""

import pgtrigger

# Each topic's endpoint. Whoever may read a record there is given its events.
ROUTES: dict[str, str] = {}

_WRITE = "INSERT INTO feed_feedevent (topic, change, record) SELECT '{}', {}, fresh.id FROM {} ORDER BY 3;"


def announce_arrival(topic: str, change: str, route: str) -> list[pgtrigger.Trigger]:
    """For `Meta.triggers`: each new row is an event."""
    ROUTES[topic] = route
    return [_on_insert(_WRITE.format(topic, f"'{change}'", "fresh"))]


def announce_status(topic: str, route: str, *, from_the_start: bool = True) -> list[pgtrigger.Trigger]:
    """For `Meta.triggers`: each change of `status` is an event, and so is the first if `from_the_start`."""
    ROUTES[topic] = route
    # A join would keep the plan of its first call, and compare every row of a large update with every other.
    changed = "(SELECT id, status FROM fresh EXCEPT SELECT id, status FROM stale) AS fresh"
    on_update = pgtrigger.Trigger(
        name="announce_change",
        level=pgtrigger.Statement,
        when=pgtrigger.After,
        operation=pgtrigger.Update,
        referencing=pgtrigger.Referencing(old="stale", new="fresh"),  # type: ignore[no-untyped-call]
        func=f"{_WRITE.format(topic, 'fresh.status', changed)} RETURN NULL;",
    )
    on_insert = _on_insert(_WRITE.format(topic, "fresh.status", "fresh"))
    return [on_insert, on_update] if from_the_start else [on_update]


def _on_insert(statement: str) -> pgtrigger.Trigger:
    return pgtrigger.Trigger(
        name="announce_arrival",
        level=pgtrigger.Statement,
        when=pgtrigger.After,
        operation=pgtrigger.Insert,
        referencing=pgtrigger.Referencing(new="fresh"),  # type: ignore[no-untyped-call]
        func=f"{statement} RETURN NULL;",
    )
