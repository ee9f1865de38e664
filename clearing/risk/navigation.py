from backoffice.pages.navigation import Group, Item, register

register(
    Item(Group.RISK, "What if", "risk:what-if", "flask-conical", order=10),
    Item(Group.RISK, "Backtesting", "risk:coverages", "history", order=20),
    Item(Group.RISK, "Stress tests", "risk:stress-tests", "activity", order=30),
)
