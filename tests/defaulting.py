"""A house with a default fund, in which DELTA can default."""

from collections import defaultdict
from decimal import Decimal
from pathlib import Path

from backoffice.access.roles import Role
from backoffice.files.conventions import UNSTATED
from backoffice.rules.models import ParameterValue
from clearing.defaults.auctions import bidding
from clearing.defaults.bonds import loading
from clearing.defaults.models import Auction, Case
from clearing.trades.models import Transaction
from rulebook.events.parts import notional_of
from tests.house import MILLION, House
from tests.remembering import remembered
from tests.users import make_user

EXAMPLES = Path(__file__).parent.parent / "static" / "examples"
CUSTOMER = "529900T8BM49AURSDO55"


@remembered
def funded_house():
    """Tuesday 2026-03-03 09:00. Each member has EUR 10m in the fund, and DELTA EUR 30m of collateral.

    ALPHA and BRAVO have ten transactions in EUR/USD each, and CHARLIE, which clears in sterling, has two.
    """
    house = House()
    for code in ("ALPHA", "BRAVO"):
        house.admit(code)
    house.admit("CHARLIE", "GBP 500,000,000", nostro="SOUTH")
    house.admit("DELTA", "EUR 30,000,000", nostro="SOUTH")
    ParameterValue.objects.create(
        name="fund_minimum_contribution", value=10 * MILLION, valid_from="2026-03-02"
    )
    house.four_eyes("set-hypothetical-scenario", name="Euro falls", eurusd=-10)
    house.go_to("2026-03-02 09:00")
    for buyer, seller in [("ALPHA", "BRAVO")] * 9 + [("CHARLIE", "ALPHA"), ("BRAVO", "CHARLIE")]:
        house.trade(buyer, seller, MILLION, "2026-06-03")
    house.go_to("2026-03-02 23:30")
    house.four_eyes("size-default-fund", last_day="2026-03-02")
    house.go_to("2026-03-03 09:00")
    return house


@remembered
def defaulted_house():
    """DELTA is terminated at 09:00, having bought EUR 200m for June and sold EUR 50m for September."""
    house = funded_house()
    house.trade("DELTA", "ALPHA", 200 * MILLION, "2026-06-03")
    house.trade("BRAVO", "DELTA", 50 * MILLION, "2026-09-03")
    terminate(house)
    return house


@remembered
def auctioning_house():
    house = defaulted_house()
    announce(house)
    return house


def terminate(house, code="DELTA"):
    house.four_eyes("terminate-member", member=code, ground="insolvency", circumstances="It has filed.")
    return Case.objects.get(member__code=code)


def times(day="2026-03-03", hour=9):
    """Bids run for half an hour, and the auction settles ten minutes later."""
    minutes = dict(zip(Auction.TIMES, (0, 30, 35, 40), strict=True))
    return {name: f"{day} {hour:02}:{minute:02}" for name, minute in minutes.items()}


def announce(house, **terms):
    house.four_eyes(
        "announce-auction", **{"member": "DELTA", "unit": "EURUSD", "units": 1, **times(), **terms}
    )
    return Auction.objects.first()


def bidder(house, code):
    return make_user(Role.MEMBER_USER, member=house[code])


def bid(house, code, price, **more):
    """In the latest auction."""
    auction = Auction.objects.first()
    return bidding.place(auction, price=Decimal(price), **more, actor=bidder(house, code), now=house.now)


def notionals(code):
    """What the member has bought less what it has sold, in millions by the day of the last payment."""
    found = defaultdict(Decimal)
    for each in Transaction.objects.filter(pool__agreement__member__code=code, ended_on=None):
        found[str(each.maturity)] += each.sign * notional_of(each.contract.terms).amount / MILLION
    return {day: amount for day, amount in found.items() if amount}


def load_bonds(house, *tables):
    """The example tables, unless others are given."""
    examples = [(EXAMPLES / f"bond-{name}.csv").read_bytes() for name in ("positions", "dealers")]
    for content in [table.encode() for table in tables] or examples:
        loading.load(Case.objects.first(), content, UNSTATED, actor=house.maker, now=house.now)
