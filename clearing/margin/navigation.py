from backoffice.pages.navigation import Group, Item, Panel, Slot, register, request_slot
from clearing.margin.models import MarginCall
from clearing.margin.views.pools import POOL_ACTIONS, POOL_SLOT
from clearing.trades.views import TRADE_SLOT

_UNCONFIRMED = MarginCall.objects.filter(payment__status="open")

register(
    Item(Group.MARGIN, "Margin pools", "margin:pools", "shield-check", order=20),
    Item(Group.MARGIN, "Margin calls", "margin:calls", "phone-outgoing", order=22, waiting=_UNCONFIRMED),
    Item(Group.MARGIN, "Variation margin", "margin:variations", "trending-up-down", order=24),
    Item(Group.MARGIN, "Swap cash", "margin:cash-list", "coins", order=25),
    *(Panel(request_slot(action), "margin:request-cover", width=12) for action in POOL_ACTIONS),
    Panel(TRADE_SLOT, "margin:latest-marks", order=20, width=12),
    Panel(Slot.PORTAL, "margin:recent", order=62, width=12, refresh=30),
    Panel(Slot.MEMBER, "margin:recent", order=62, width=12),
    Panel(Slot.PAST_DAY, "margin:past-margin", order=30, width=12),
    Panel(Slot.PAST_DAY, "margin:past-calls", order=31, width=12),
    Panel(POOL_SLOT, "margin:pool-history", order=5, width=12),
    Panel(Slot.PORTAL, "margin:member-history", order=45, width=12, refresh=300),
    Panel(Slot.MEMBER, "margin:member-history", order=45, width=12),
)
