from backoffice.pages.navigation import Group, Item, Panel, Slot, register

register(
    Item(Group.DAY, "Timetable", "timetable:day", "calendar-clock", order=10),
    Panel(Slot.TODAY_FIRST, "timetable:panel", order=1, width=5, refresh=10),
    Panel(Slot.PAST_DAY, "timetable:past-timetable", order=10, width=7),
)
