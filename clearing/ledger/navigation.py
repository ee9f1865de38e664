from backoffice.pages.navigation import Group, Item, register

register(Item(Group.RECORDS, "Ledger", "ledger:list", "book-open", order=20))
