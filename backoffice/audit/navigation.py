from backoffice.pages.navigation import Group, Item, register

register(Item(Group.RECORDS, "Audit trail", "audit:list", "scroll-text", order=90))
