from backoffice.pages.navigation import Group, Item, Panel, Slot, register

register(
    Item(Group.DAY, "Timetable", "timetable:day", "calendar-clock", order=10),
    Panel(Slot.TODAY, "timetable:panel", order=2, width=5, refresh=10),
)
