from backoffice.pages.navigation import Audience, Group, Item, register

register(
    Item(Group.DAY, "Approvals", "approvals:list", "stamp", order=30, audience=Audience.STAFF),
    Item(Group.DAY, "Requests", "approvals:list", "stamp", order=30, audience=Audience.MEMBERS),
)
