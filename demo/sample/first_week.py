"""What happens in the sample house before anyone signs in, beside the ordinary flow of prices and trades."""

from collections.abc import Callable
from datetime import date, datetime, time
from functools import partial

from backoffice.approvals import four_eyes
from backoffice.approvals.models import Request
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.market.publishing import publish
from clearing.market.snapshots import market_at
from clearing.movements.asking import announce_deposit
from demo.sample import (
    cessation,
    client_trades,
    collateral,
    default,
    events,
    governance,
    logins,
    membership,
    trade_source,
)
from demo.sample.roster import license_swap_dealers, millions
from members.models import Member, TransactionAccount
from members.pools import own_pool
from rulebook.currencies import Pair
from rulebook.frankfurt import day_of, moment
from rulebook.money import Money
from rulebook.series import Reading

Scene = Callable[[datetime], object]

MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY = (date(2026, 3, day) for day in range(9, 14))
NEXT_MONDAY, NEXT_TUESDAY = date(2026, 3, 16), date(2026, 3, 17)
START = moment(MONDAY, time(6))
OPENING_BOOK, OPENING_SWAPS = 1600, 200


def _opening_book(now: datetime) -> None:
    deal = trade_source.dealer(now).any_trade
    trade_source.send([deal(f"BOOK-{number:04}") for number in range(1, OPENING_BOOK + 1)], now)


def _opening_swaps(now: datetime) -> None:
    """Most are running already, so the first week has coupons and resets."""
    deal, numbers = trade_source.swap_dealer(now).any_swap, range(1, OPENING_SWAPS + 1)
    trade_source.send_records([deal(f"SWAP-{n:04}", seasoned=n % 4 > 0) for n in numbers], now)


def _client_swaps(now: datetime) -> None:
    deal = partial(trade_source.swap_dealer(now).any_swap, payer="ALPHA", receiver="BRAVO")
    accounts = dict(TransactionAccount.objects.values_list("pool__code", "code"))
    papa, omnibus = accounts["ALPHA-PAPA"], accounts["ALPHA-OMNIBUS"]
    wanted = (("irs", papa), ("zcis", papa), ("ois", omnibus), ("fra", omnibus))
    records = [
        deal(
            f"CLIENT-{number}",
            seasoned=False,
            product=product,
            payer_account=account,
            payer_token=f"ALPHA-{number}",
        )
        for number, (product, account) in enumerate(wanted, start=1)
    ]
    trade_source.send_records(records, now)


def _block(number: int, buyer: str, seller: str, pair: Pair, size: int, day: date, now: datetime) -> None:
    ticket = trade_source.dealer(now).forward(f"BLOCK-{number}", buyer, seller, pair, millions(size), day)
    trade_source.send([ticket._replace(reference="Block trade")], now)


def _deposit(code: str, size: int, now: datetime) -> None:
    member = Member.objects.get(code=code)
    money = Money(millions(size), member.clearing_currency)
    announce_deposit(own_pool(member.pk), money, actor=logins.user("operator"), now=now)


def _ask(maker: str, action: str, reason: str, now: datetime, **arguments: object) -> Request:
    return four_eyes.ask(action, arguments, reason=reason, maker=logins.user(maker), now=now)


def _squeeze(code: str, beyond: int, reason: str, now: datetime) -> None:
    """Set supplementary margin that exceeds the member's headroom by about so many millions."""
    pool = own_pool(Member.objects.get(code=code).pk)
    cover = MarginBook([pool], Pricing.at(now)).cover(pool)
    amount = round((cover.headroom + cover.requirement.supplementary).amount, -6) + millions(beyond)
    _agree("set-supplementary-margin", reason, now, pool=pool.code, amount=f"{amount:f}")


def _agree(action: str, reason: str, now: datetime, **arguments: object) -> None:
    request = _ask("risk", action, reason, now, **arguments)
    four_eyes.approve(request.pk, approver=logins.user("approver"), now=now)


def _mistype_a_quote(now: datetime) -> None:
    """It is held, and then overridden."""
    name, today, at = "ESTR-OIS-10Y", day_of(now), time(9)
    right = market_at(now).quotes[name]
    wrong = Reading(today, name, right * 10, at)
    publish([wrong], source="Broker's page", illustrative=True, actor=logins.user("operator"), now=now)
    fields = {"name": name, "date": today, "time": at, "value": right, "ground": "our-error"}
    request = _ask("risk", "override-market-value", "The decimal point slipped", now, **fields)
    four_eyes.approve(request.pk, approver=logins.user("approver"), now=now)


def _leave_requests(now: datetime) -> None:
    reason = "More dollars at hand for a step-in over the quarter's end"
    _ask("operator2", "add-own-funds", reason, now, currency="USD", amount=millions(25))
    reason = "Its sterling position is growing quickly"
    _ask("risk", "set-supplementary-margin", reason, now, pool="JULIETT-OWN", amount=millions(2))


def _at(day: date, at: str, scene: Scene) -> tuple[datetime, Scene]:
    return moment(day, time.fromisoformat(at)), scene


SCENES = (
    _at(MONDAY, "07:30", license_swap_dealers),
    _at(MONDAY, "07:30", _opening_book),
    _at(MONDAY, "07:30", _opening_swaps),
    _at(MONDAY, "08:00", membership.name_contacts),
    _at(MONDAY, "08:00", governance.plan_committee),
    _at(MONDAY, "08:00", partial(_agree, "adopt-standard-scenarios", "Our first stress scenarios")),
    _at(MONDAY, "10:30", partial(_block, 1, "ECHO", "ALPHA", Pair.EURUSD, 450, THURSDAY)),
    _at(TUESDAY, "10:30", partial(_squeeze, "GOLF", 4, "Its credit rating is under review")),
    _at(TUESDAY, "15:00", partial(_deposit, "GOLF", 10)),
    _at(TUESDAY, "18:00", membership.run_tests),
    _at(TUESDAY, "18:00", governance.publish_circulars),
    _at(WEDNESDAY, "10:30", partial(_block, 2, "CHARLIE", "FOXTROT", Pair.GBPUSD, 280, NEXT_MONDAY)),
    _at(WEDNESDAY, "14:00", partial(_block, 3, "ECHO", "BRAVO", Pair.EURUSD, 480, NEXT_TUESDAY)),
    _at(WEDNESDAY, "15:00", membership.take_application),
    _at(WEDNESDAY, "15:00", governance.seat_committee),
    _at(THURSDAY, "10:30", _mistype_a_quote),
    _at(THURSDAY, "08:00", partial(_agree, "size-default-fund", "The first sizing", last_day=WEDNESDAY)),
    _at(THURSDAY, "10:30", partial(_squeeze, "HOTEL", 3, "A concentrated position ahead of a rate decision")),
    _at(THURSDAY, "10:30", governance.convene_simulation),
    _at(THURSDAY, "13:00", collateral.admit_bonds),
    _at(THURSDAY, "14:00", collateral.take_deposits),
    _at(THURSDAY, "15:00", partial(_deposit, "HOTEL", 6)),
    _at(THURSDAY, "15:00", governance.hold_simulation),
    _at(FRIDAY, "08:00", membership.take_notice),
    _at(FRIDAY, "08:00", cessation.announce),
    _at(FRIDAY, "08:00", default.admit),
    _at(FRIDAY, "08:00", governance.adopt_resolution),
    _at(FRIDAY, "08:00", collateral.open_client_accounts),
    _at(FRIDAY, "10:30", partial(_block, 4, "KILO", "ALPHA", Pair.EURUSD, 400, NEXT_TUESDAY)),
    _at(FRIDAY, "10:30", _client_swaps),
    _at(FRIDAY, "10:30", events.prepare),
    _at(FRIDAY, "10:30", governance.convene_for_advice),
    _at(FRIDAY, "10:30", default.terminate_and_auction),
    _at(FRIDAY, "11:20", default.award),
    _at(FRIDAY, "11:20", default.settle_up),
    _at(FRIDAY, "11:20", default.close),
    _at(FRIDAY, "11:20", events.nominate),
    _at(FRIDAY, "11:20", partial(_squeeze, "LIMA", 2, "Its annual accounts are overdue")),
    _at(FRIDAY, "11:30", collateral.leave_requests),
    _at(FRIDAY, "11:30", _leave_requests),
    _at(FRIDAY, "11:30", events.propose),
    _at(FRIDAY, "11:30", client_trades.send),
)
