from backoffice.pages.navigation import Audience, Group, Item, Panel, Slot, register
from members.models import Application

_OPEN = Application.objects.filter(status=Application.Status.OPEN)

register(
    Item(Group.MEMBERS, "Members", "members:list", "building-2", order=10),
    Item(Group.MEMBERS, "Your firm", "members:own", "building-2", order=10),
    Item(Group.MEMBERS, "Accounts", "members:accounts", "folder-tree", order=11),
    Item(Group.MEMBERS, "Applications", "members:applications", "clipboard-check", order=12, waiting=_OPEN),
    Item(Group.MEMBERS, "Nostro banks", "members:banks", "landmark", order=14),
    Item(Group.MEMBERS, "Substitutions", "members:substitutions", "replace", order=16),
    Item(Group.MEMBERS, "Swap lines", "members:swap-lines", "life-buoy", order=18),
    Item(Group.MEMBERS, "Testing", "members:rounds", "flask-conical", order=20),
    Item(Group.SET_UP, "Admin", "admin:index", "database", order=80, audience=Audience.STAFF),
    Panel(Slot.TODAY, "members:matters", order=90, width=12, refresh=60),
    Panel(Slot.PORTAL, "members:matters", order=90, width=12, refresh=60),
    Panel(Slot.PAST_DAY, "members:past-terms", order=40, width=12),
)
