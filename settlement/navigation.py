from backoffice.pages.navigation import Group, Item, Panel, Slot, register, request_slot
from clearing.trades.views import TRADE_SLOT
from members import figures
from settlement.exposure import largest_payments
from settlement.incident_pages import navigation  # noqa: F401
from settlement.views.members import MAXIMUM_AMOUNT_ACTION

register(
    Item(Group.SETTLEMENT, "CLS cycles", "settlement:cycles", "refresh-cw", order=10),
    Item(Group.SETTLEMENT, "Prefunding", "settlement:portions", "piggy-bank", order=20),
    Item(Group.RISK, "Liquidity", "settlement:liquidity", "droplets", order=50),
    Panel(Slot.TODAY_FIRST, "settlement:pay-ins", order=30, width=12, refresh=5),
    Panel(Slot.TODAY_FIRST, "settlement:usage", order=40, width=12, refresh=30),
    Panel(TRADE_SLOT, "settlement:trade", order=10, width=12),
    Panel(request_slot(MAXIMUM_AMOUNT_ACTION), "settlement:days-over", width=12),
    Panel(Slot.PAST_DAY, "settlement:past-cycle", order=20, width=12),
)
for slot in (Slot.PORTAL, Slot.MEMBER):
    register(
        Panel(slot, "settlement:dues", order=5, width=12, refresh=10),
        Panel(slot, "settlement:headroom", order=30, width=12, refresh=30),
        Panel(slot, "settlement:projected", order=40, width=12, refresh=60),
    )

figures.exposure.provide(largest_payments)
