from backoffice.approvals.models import Request
from backoffice.pages.navigation import Audience, Group, Item, register

_PENDING = Request.objects.filter(status=Request.Status.PENDING)

register(
    Item(
        Group.DAY, "Approvals", "approvals:list", "stamp", order=30, audience=Audience.STAFF, waiting=_PENDING
    ),
    Item(
        Group.DAY,
        "Requests",
        "approvals:list",
        "stamp",
        order=30,
        audience=Audience.MEMBERS,
        waiting=_PENDING,
    ),
)
