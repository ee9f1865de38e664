from backoffice.pages.navigation import Group, Item, Panel, Slot, register

register(
    Item(Group.MEMBERS, "Committees", "committees:list", "gavel", order=30),
    Panel(Slot.TODAY, "committees:matters", order=8, width=12, refresh=30),
    Panel(Slot.PORTAL, "committees:matters", order=8, width=12, refresh=30),
    Panel("committee-meeting", "committees:room", width=12, refresh=5),
)
