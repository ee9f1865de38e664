from backoffice.db.searching import Number
from backoffice.pages.finding import Hit, Searchable, register
from clearing.defaults.models import Auction


def _hit(auction: Auction) -> Hit:
    return Hit(str(auction), auction.get_absolute_url(), auction.format)


register(Searchable("Auctions", Auction.objects.all(), [Number()], _hit, order=80, few=True))
