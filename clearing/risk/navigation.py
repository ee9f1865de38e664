from backoffice.pages.navigation import Group, Item, register

register(
    Item(Group.RISK, "What if", "risk:what-if", "flask-conical", order=10),
)
