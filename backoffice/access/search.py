from backoffice.access.models import User
from backoffice.db.searching import Start, Words
from backoffice.pages.finding import Hit, Searchable, register


def _hit(user: User) -> Hit:
    return Hit(str(user), user.get_absolute_url(), f"{user.username} · {user.role_names}")


register(
    Searchable("Users", User.objects.all(), [Start("username"), Words("name")], _hit, order=80, few=True)
)
