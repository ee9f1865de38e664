from backoffice.pages.navigation import Group, Item, Panel, Slot, register

register(
    Item(Group.RECORDS, "Ledger", "ledger:list", "book-open", order=20),
    Panel(Slot.PAST_DAY, "ledger:past-balances", order=50, width=12),
)
