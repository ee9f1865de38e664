from backoffice.pages.navigation import Group, Item, register

register(Item(Group.CLEARING, "Market data", "market:quotes", "chart-line", order=60))
