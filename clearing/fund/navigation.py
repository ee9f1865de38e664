from backoffice.pages.navigation import Audience, Group, Item, Panel, Slot, register

register(
    Item(Group.RISK, "Default fund", "fund:overview", "vault", order=40),
    Item(Group.RISK, "Default fund", "fund:own", "vault", order=40, audience=Audience.MEMBERS),
    Panel(Slot.PORTAL, "fund:panel", order=66, width=12, refresh=60),
    Panel(Slot.MEMBER, "fund:panel", order=66, width=12),
)
