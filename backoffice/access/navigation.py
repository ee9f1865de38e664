from backoffice.pages.navigation import Group, Item, register

register(Item(Group.SET_UP, "Users and tokens", "access:list", "users", order=30))
