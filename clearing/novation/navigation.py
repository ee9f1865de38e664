from backoffice.pages.navigation import Group, Item, Panel, Slot, register
from clearing.novation.acceptances.views import OPEN
from clearing.trades.views import DECISION_SLOT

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
    Panel(Slot.PORTAL, "novation:to-accept", order=2, width=12, refresh=10),
    Panel(Slot.TODAY, "novation:to-accept", order=24, width=12, refresh=10),
    Panel(DECISION_SLOT, "novation:of-trade", width=12),
)
