from backoffice.pages.navigation import Group, Item, Panel, Slot, register
from clearing.novation.acceptances.views import OPEN
from clearing.novation.models import Backload
from clearing.trades.views import DECISION_SLOT

_WAITING = Backload.objects.filter(Backload.OPEN)

register(
    Item(
        Group.CLEARING,
        "Client trades",
        "novation:acceptances",
        "handshake",
        order=11,
        waiting=OPEN,
        urgent=True,
    ),
    Item(Group.CLEARING, "Backloading", "novation:backloads", "history", order=13, waiting=_WAITING),
    Panel(Slot.PORTAL, "novation:to-accept", order=2, width=12, refresh=10),
    Panel(Slot.TODAY, "novation:to-accept", order=24, width=12, refresh=10),
    Panel(DECISION_SLOT, "novation:of-trade", width=12),
    Panel(DECISION_SLOT, "novation:backload", width=12),
)
