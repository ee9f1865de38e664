from backoffice.pages.navigation import Audience, Group, Item, Panel, Slot, register

register(
    Item(Group.RISK, "Defaults", "defaults:cases", "shield-alert", order=80, audience=Audience.STAFF),
    Item(Group.RISK, "Auctions", "defaults:auctions", "gavel", order=82),
    Panel(Slot.TODAY_FIRST, "defaults:today", order=0, width=12, refresh=15),
    Panel(Slot.PORTAL, "defaults:portal", order=0, width=12, refresh=15),
)
