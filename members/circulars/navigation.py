from backoffice.pages.navigation import Group, Item, Panel, Slot, register

register(
    Item(Group.MEMBERS, "Circulars", "circulars:list", "scroll-text", order=32),
    Panel(Slot.TODAY, "circulars:pending", order=88, width=12, refresh=60),
    Panel(Slot.PORTAL, "circulars:pending", order=88, width=12, refresh=60),
    Panel("parameters", "circulars:pending", width=12),
)
