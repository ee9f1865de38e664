"""A small firm that had only bonds defaults in the sample house. Its own collateral meets the loss."""

from datetime import datetime, timedelta
from decimal import Decimal

from backoffice.files.conventions import UNSTATED
from clearing.defaults.auctions import bidding
from clearing.defaults.bonds import loading
from clearing.defaults.models import Auction, Case, Claim
from demo import firms
from demo.sample import logins
from demo.sample.roster import millions
from rulebook.money import Money

CODE = "ZULU"

_TABLES = (
    "isin,cluster,side,counterparty,currency,nominal,amount,price,margin\n"
    f"{firms.isin(1)},sovereigns,cash taker,GOLF,EUR,80000000,80400000,99.4,2400000",
    "member,cluster,margin,cash_provider_only,on_trading_sheet\n"
    "ALPHA,sovereigns,6000000,no,yes\nBRAVO,sovereigns,2000000,no,yes",
)
_BIDS = (("alpha", 19_700_000, 3), ("bravo", 19_760_000, 2))


def admit(now: datetime) -> None:
    cash = Money(millions(4), "EUR")
    firms.admit(CODE, name="Zulu Unreal Brokers AG", cash=cash, maximum_amounts={}, nostro="EAST", now=now)


def terminate_and_auction(now: datetime) -> None:
    _step(
        "terminate-member",
        now,
        member=CODE,
        ground="insolvency",
        circumstances="It has filed for insolvency.",
    )
    case = Case.objects.get(member__code=CODE)
    for table in _TABLES:
        loading.load(case, table.encode(), UNSTATED, actor=logins.user("operator"), now=now)
    times = (now + timedelta(minutes=minutes) for minutes in (0, 45, 50, 50))
    _step(
        "announce-bond-auction",
        now,
        bond=case.bonds.get().pk,
        units=4,
        **dict(zip(Auction.TIMES, times, strict=True)),
    )
    for username, price, units in _BIDS:
        bidding.place(
            case.auctions.get(), price=Decimal(price), units=units, actor=logins.user(username), now=now
        )


def award(now: datetime) -> None:
    _step("award-auction", now, auction=Auction.objects.get(case__member__code=CODE).pk)


def settle_up(now: datetime) -> None:
    _step("apply-waterfall", now, member=CODE)
    estate = {"payee_bic": "XADMDEF0", "payee_account": "ESTATE-ZULU", "payee_bank_bic": "XADMDEF0"}
    _step("return-surplus", now, claim=Claim.objects.get(agreement__member__code=CODE).pk, **estate)


def close(now: datetime) -> None:
    _step("close-default", now, member=CODE)


def _step(action: str, now: datetime, **arguments: object) -> None:
    logins.agree("operator", action, now, **arguments)
