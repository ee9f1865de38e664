"""Simulated bidders. Members that a visitor can sign in for are left to the visitor."""

from datetime import datetime
from decimal import Decimal
from random import Random

from django.contrib.auth.hashers import make_password

from backoffice.access.models import User
from backoffice.access.roles import Role
from clearing.defaults.auctions import bidding
from clearing.defaults.models import Auction, Bid, Participant
from demo.models import SampleHouse
from demo.sample.logins import LOGINS
from members.models import Member
from rulebook.defaults.bonds import worth

# What a bidder asks for taking the risk on, in thousandths of a unit's margin.
_LEAST, _MOST = 100, 900

IDLE = Participant.objects.filter(auction__status=Auction.Status.ANNOUNCED, bids=None).exclude(
    member__code__in=[login.member for login in LOGINS if login.member]
)


def bid(
    auction: Auction,
    member: Member,
    price: Decimal,
    *,
    units: int,
    price_b: Decimal | None = None,
    now: datetime,
) -> Bid:
    """By a user of that member who cannot sign in."""
    details = {"name": f"{member} bidding desk", "roles": [Role.MEMBER_USER], "password": make_password(None)}
    desk, _ = User.objects.get_or_create(
        username=f"{member.code.lower()}-desk", member=member, defaults=details
    )
    return bidding.place(auction, price=price, price_b=price_b, units=units, actor=desk, now=now)


def work(now: datetime) -> None:
    idle = IDLE.filter(auction__commences_at__lte=now, auction__expires_at__gte=now)
    for each in idle.select_related("auction__bond", "member").order_by("pk"):
        if bidding.may_bid(each) and SampleHouse.objects.exists():
            price, price_b = _prices(each.auction, each.member)
            bid(each.auction, each.member, price, price_b=price_b, units=max(each.minimum, 1), now=now)


def _prices(auction: Auction, member: Member) -> tuple[Decimal, Decimal | None]:
    thousandths = Random(f"{auction.unit} {member}").randint(_LEAST, _MOST)
    asked = Decimal(int(auction.unit_margin * thousandths / 1000))
    if auction.bond and auction.unit_nominal:
        return max(worth(auction.unit_nominal, auction.bond.price) // 1 - asked, Decimal(1)), None
    if auction.maximum_spread is None:
        return -asked, None
    each_way = -Decimal(int(auction.maximum_spread * thousandths / 2000))
    return each_way, each_way
