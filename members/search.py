from backoffice.db.searching import Lookup, Start, Words
from backoffice.pages.finding import Hit, Searchable, register
from members.models import Member, NostroBank

_NAMES: list[Lookup] = [Start("code"), Words("name"), Start("bic")]


def _hit(firm: Member | NostroBank) -> Hit:
    return Hit(firm.name, firm.get_absolute_url(), f"{firm.code} · {firm.bic}")


register(
    Searchable("Members", Member.objects.all(), [*_NAMES, Start("lei")], _hit, order=10, few=True),
    Searchable("Nostro banks", NostroBank.objects.all(), _NAMES, _hit, order=70, few=True),
)
