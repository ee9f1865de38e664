from backoffice.pages.navigation import Group, Item, register

register(Item(Group.MARGIN, "Eligible collateral", "collateral:eligible", "list-checks", order=27))
