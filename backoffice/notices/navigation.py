from backoffice.pages.navigation import Group, Item, Panel, Slot, register

register(
    Item(Group.DAY, "Alerts", "notices:alerts", "bell", order=20),
    Item(Group.RECORDS, "Notices", "notices:list", "mail", order=20),
    Panel(Slot.PORTAL, "notices:panel", order=80, refresh=30),
)
