from backoffice.pages.navigation import Group, Item, register

register(
    Item(Group.SETTLEMENT, "Payments", "payments:list", "banknote", order=30),
    Item(Group.SETTLEMENT, "Bank files", "payments:files", "file-input", order=40),
    Item(Group.SETTLEMENT, "Breaks", "payments:breaks", "unlink", order=42),
    Item(Group.SET_UP, "House accounts", "payments:accounts", "vault", order=40),
)
