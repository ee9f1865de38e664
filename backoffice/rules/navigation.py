from backoffice.pages.navigation import Group, Item, register

register(
    Item(Group.SET_UP, "Parameters", "rules:parameters", "sliders-horizontal", order=10),
    Item(Group.SET_UP, "Closing days", "rules:closing-days", "calendar-off", order=20),
)
