from backoffice.pages.navigation import Audience, Group, Item, register

register(Item(Group.RECORDS, "Uploads", "uploads:list", "upload", order=60, audience=Audience.STAFF))
