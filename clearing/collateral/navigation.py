from backoffice.pages.navigation import Group, Item, register

register(Item(Group.CLEARING, "Eligible collateral", "collateral:eligible", "list-checks", order=27))
