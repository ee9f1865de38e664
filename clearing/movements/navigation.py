from backoffice.pages.navigation import Group, Item, Panel, Slot, register
from clearing.collateral.models import Movement
from clearing.margin.views.pools import POOL_SLOT

_UNDER_WAY = Movement.objects.filter(status__in=Movement.UNDER_WAY)

register(
    Item(
        Group.MARGIN,
        "Collateral movements",
        "movements:list",
        "arrow-right-left",
        order=26,
        waiting=_UNDER_WAY,
    ),
    Panel(POOL_SLOT, "movements:of-pool", order=10, width=12),
    Panel(Slot.TODAY, "movements:under-way", order=25, width=12, refresh=10),
    Panel(Slot.PORTAL, "movements:under-way", order=60, width=12, refresh=30),
)
