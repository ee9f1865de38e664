from backoffice.pages.navigation import Group, Item, Panel, Slot, register
from clearing.lifecycle.cessation.announcing import ANNOUNCED
from clearing.lifecycle.models import CompressionRun, Event
from clearing.lifecycle.timing import WATCHED
from clearing.lifecycle.views.transactions import TRANSACTION_SLOT
from clearing.trades.views import TRADE_SLOT

_RUNNING = CompressionRun.objects.filter(event__status__in=Event.OPEN)

register(
    Item(Group.CLEARING, "Open swaps", "lifecycle:swaps", "repeat", order=14),
    Item(Group.CLEARING, "Post-trade events", "lifecycle:list", "git-branch", order=15, waiting=WATCHED),
    Item(Group.CLEARING, "Netting", "lifecycle:netting", "combine", order=16),
    Item(Group.CLEARING, "Index changes", "lifecycle:index-changes", "replace", order=18, waiting=ANNOUNCED),
    Item(Group.CLEARING, "Compression", "lifecycle:compressions", "shrink", order=17, waiting=_RUNNING),
    Panel(TRANSACTION_SLOT, "lifecycle:lineage", order=5, width=12),
    Panel(TRADE_SLOT, "lifecycle:of-trade", order=5, width=12),
    Panel(Slot.TODAY, "lifecycle:under-way", order=26, width=12, refresh=10),
    Panel(Slot.PORTAL, "lifecycle:under-way", order=15, width=12, refresh=30),
)
