from dataclasses import replace

from backoffice.pages.navigation import Audience, Group, Item, Panel, Slot, register
from members import figures
from settlement import lines
from settlement.models import Failure

STAFF, MEMBERS = Audience.STAFF, Audience.MEMBERS
_FAILURES = Item(
    Group.SETTLEMENT,
    "Failures to pay",
    "settlement:aftermath",
    "siren",
    order=22,
    audience=STAFF,
    waiting=Failure.objects.open(),
    urgent=True,
)

register(
    _FAILURES,
    replace(_FAILURES, url_name="settlement:failures", audience=MEMBERS),
    Item(Group.SETTLEMENT, "Drawings", "settlement:drawings", "arrow-left-right", order=24),
    Item(Group.SETTLEMENT, "Penalties and costs", "settlement:charges", "receipt", order=26),
    Item(
        Group.SETTLEMENT, "Investment losses", "settlement:losses", "trending-down", order=80, audience=STAFF
    ),
    Panel(Slot.TODAY_FIRST, "settlement:incident-panel", order=0, width=12, refresh=5),
    Panel("incident-facts", "settlement:incident-facts", width=12, refresh=5),
    Panel("incident-measures", "settlement:incident-measures", width=12, refresh=5),
)

figures.drawn.provide(lines.drawn)
