from backoffice.notices.models import Alert
from backoffice.pages.navigation import Group, Item, Panel, Slot, register

_OPEN = Alert.objects.filter(cleared_at=None)

register(
    Item(Group.DAY, "Alerts", "notices:alerts", "bell", order=20, waiting=_OPEN, urgent=True),
    Item(Group.RECORDS, "Notices", "notices:list", "mail", order=20),
    Panel(Slot.PORTAL, "notices:panel", order=80, refresh=30),
    Panel(Slot.PAST_DAY, "notices:past-alerts", order=11, width=5),
    Panel(Slot.PAST_DAY, "notices:past-notices", order=70, width=12),
)
