from backoffice.pages.navigation import Group, Item, Panel, Slot, register, request_slot
from clearing.margin.views.pools import POOL_ACTIONS
from clearing.trades.views import TRADE_SLOT

register(
    Item(Group.CLEARING, "Margin pools", "margin:pools", "shield-check", order=20),
    Item(Group.CLEARING, "Margin calls", "margin:calls", "phone-outgoing", order=22),
    Item(Group.CLEARING, "Variation margin", "margin:variations", "trending-up-down", order=24),
    *(Panel(request_slot(action), "margin:request-cover", width=12) for action in POOL_ACTIONS),
    Panel(TRADE_SLOT, "margin:latest-marks", order=20, width=12),
    Panel(Slot.PORTAL, "margin:recent", order=62, width=12, refresh=30),
    Panel(Slot.MEMBER, "margin:recent", order=62, width=12),
)
