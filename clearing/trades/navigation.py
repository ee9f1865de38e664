from backoffice.pages.navigation import Group, Item, Panel, Slot, register
from clearing.trades.models import Trade
from clearing.trades.views import SWAP_SLOT
from clearing.trades.volumes import cleared_volume
from members import figures

_QUEUED = Trade.objects.filter(status=Trade.Status.QUEUED)

register(
    Item(Group.CLEARING, "Trades", "trades:list", "arrow-left-right", order=10, waiting=_QUEUED),
    Panel(SWAP_SLOT, "trades:swap-value", order=10, width=12),
    Panel(SWAP_SLOT, "trades:swap-payments", order=20, width=12),
    Panel(Slot.PORTAL, "trades:recent", order=60, width=12, refresh=30),
    Panel(Slot.MEMBER, "trades:recent", order=60, width=12),
)

figures.cleared_volume.provide(cleared_volume)
