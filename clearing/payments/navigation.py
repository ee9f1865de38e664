from backoffice.pages.navigation import Group, Item, register
from clearing.payments.models import Break

_OPEN = Break.objects.filter(resolved_at=None)

register(
    Item(Group.CASH, "Payments", "payments:list", "banknote", order=30),
    Item(Group.CASH, "Bank files", "payments:files", "file-input", order=40),
    Item(Group.CASH, "Breaks", "payments:breaks", "unlink", order=42, waiting=_OPEN, urgent=True),
    Item(Group.SET_UP, "House accounts", "payments:accounts", "vault", order=40),
)
