from backoffice.pages.navigation import Group, Item, Panel, Slot, register

register(
    Item(Group.RECORDS, "Reports", "reports:list", "file-text", order=10),
    Item(Group.RECORDS, "Four-eyes log", "reports:four-eyes", "eye", order=85),
    Panel(Slot.PORTAL, "reports:panel", order=81, refresh=30),
    Panel(Slot.PAST_DAY, "reports:past-reports", order=60, width=12),
)
