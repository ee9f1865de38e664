"""Curves are flat and continuously compounded: €STR at 2 %, and six-month EURIBOR at 2.2 %."""

from datetime import date
from decimal import Decimal
from itertools import pairwise
from math import exp

import pytest

from backoffice.approvals import four_eyes
from backoffice.notices.models import Alert, Notice
from backoffice.reports.models import Report
from clearing.defaults.measures.hedging import position_from
from clearing.lifecycle.cessation import effecting
from clearing.lifecycle.models import Cash, Event, IndexChange, Link
from clearing.lifecycle.terminating import terminate
from clearing.trades.ladders import pool_holdings
from clearing.trades.models import CashFlow
from members.models import MarginPool
from rulebook.errors import HouseError, MissingMarketData, Refused
from rulebook.swaps.rungs import NAMES
from tests import defaulting
from tests.clearing.lifecycle import compressing
from tests.clearing.lifecycle.ceasing import (
    ENDS,
    NOTIONAL,
    TO_ESTR,
    about,
    announce,
    announced_house,
    converted_house,
    growth,
    heir,
    marked,
)
from tests.clearing.lifecycle.events import book, by, mark, paid, side, user
from tests.house import at
from tests.rulebook.swaps.examples import ticket
from tests.users import api_client, signed_in

# The periods of the swap IRS, and the same two business days earlier.
ROLLS = [date(2026, 3, 4), date(2026, 9, 4), date(2027, 3, 4), date(2027, 9, 6), date(2028, 3, 6)]
SHIFTED = [date(2026, 3, 2), date(2026, 9, 2), date(2027, 3, 2), date(2027, 9, 2), date(2028, 3, 2)]


def loss_by_conversion(today):
    """Of the member that receives EURIBOR under IRS. Its first period was fixed on 2 March."""
    loss = 0
    for (start, end), (first, last) in list(zip(pairwise(ROLLS), pairwise(SHIFTED), strict=True))[1:]:
        successor = (growth(0.02, first, last) - 1) * 360 / (last - first).days + 0.0015
        lost = growth(0.022, start, end) - 1 - successor * (end - start).days / 360
        loss += NOTIONAL * lost / growth(0.02, today, end)
    return loss


def test_a_conversion_pays_the_loss_in_value_once_and_variation_margin_takes_it_once(db):
    house = converted_house()
    old, today = side("IRS", "ALPHA"), date(2026, 3, 4)
    cash = Cash.objects.get(transaction=old)
    assert (cash.amount, cash.settles_on) == (about(loss_by_conversion(today)), date(2026, 3, 5))
    assert Cash.objects.get(transaction=side("IRS", "BRAVO")).amount == -cash.amount
    assert paid("ALPHA-OWN", today, "trade_flows") == cash.amount
    # All that is left of the day's variation margin is a night's discounting.
    variation = marked(old, today).variation_margin + marked(heir(old), today).variation_margin
    before = marked(old, date(2026, 3, 3)).mark
    assert (mark(old), variation + cash.amount) == (0, about(float(before) * (exp(0.02 / 365) - 1)))
    house.go_to("2026-03-05 23:30")
    assert paid("ALPHA-OWN", "2026-03-05", "trade_flows") == 0
    after = marked(heir(old), today).mark
    assert marked(heir(old), "2026-03-05").variation_margin == about(float(after) * (exp(0.02 / 365) - 1))
    assert not house.faults()


def test_a_conversion_takes_the_book_as_it_is_that_night(db):
    house = converted_house()
    ended = Link.objects.filter(event=IndexChange.objects.get().event, role="ended")
    assert set(ended.values_list("transaction__trade__trade_id", flat=True)) == {
        "IRS",
        "PAID",
        "DUE",
        "LATE",
        "CROSS",
        None,
    }
    assert ended.filter(transaction__trade=None).count() == 2
    assert dict(Event.objects.values_list("kind", "status")) == {
        "termination": "cancelled",
        "transfer": "effective",
        "index-conversion": "effective",
    }
    # 100m at 2.1 % for 90 days, once each: one was instructed the night before, and one that night.
    coupons = CashFlow.objects.filter(kind="coupon", transaction__pool__code="CHARLIE-OWN")
    assert list(coupons.values_list("transaction", "day", "amount")) == [
        (side("PAID", "CHARLIE").pk, date(2026, 3, 4), 525_000),
        (heir(side("DUE", "CHARLIE")).pk, date(2026, 3, 5), 525_000),
    ]
    cross = Cash.objects.get(transaction=side("CROSS", "CHARLIE"))
    assert (cross.currency, cross.settles_on) == ("USD", date(2026, 3, 5))
    # Nothing of ALPHA's needs a EURIBOR curve any longer.
    pool = MarginPool.objects.get(code="ALPHA-OWN").pk
    holdings = pool_holdings([pool], date(2026, 3, 4))[pool]
    assert {NAMES[code] for each in holdings for code in each.rungs.rows["series"] if code} == {
        "ESTR",
        "SOFR",
        "EURUSD",
    }
    assert not house.faults()


def test_after_a_conversion_pairs_can_terminate_and_no_trade_needs_the_index(db):
    house = converted_house()
    house.go_to("2026-03-05 09:00")
    assert terminate(heir(side("IRS", "ALPHA")), **by(house, "ALPHA")).status == "proposed"
    with pytest.raises(Refused, match="bars this"):
        terminate(heir(side("PAID", "BRAVO")), **by(house, "BRAVO"))
    [reason] = house.swap("irs").reasons
    assert (reason["code"], reason["message"]) == (
        "index",
        "EURIBOR is not fixed from 2026-04-01. Its successor is ESTR.",
    )
    run = compressing.open_run(house)
    compressing.nominate(house, run, side("OIS", "ALPHA"))
    fields = ticket("irs", "EUR", start_date="2026-03-09", end_date="2028-03-09")
    columns = [name for name in fields if name not in ("trade_id", "trade_date", "payer", "receiver")]
    header, line = ",".join(columns), ",".join(str(fields[name]) for name in columns)
    with pytest.raises(HouseError, match="EURIBOR is not fixed"):
        compressing.propose(house, run, f"new,ALPHA,buy,{line}", header=f"action,member,side,{header}")
    hedge = {name: str(value) for name, value in fields.items()} | {"payer": "PORTFOLIO", "receiver": "OTHER"}
    with pytest.raises(Refused, match="EURIBOR is not fixed"):
        position_from(hedge, None, house.now)
    assert house.swap("fra", start_date="2026-03-18", end_date="2026-09-18").status == "novated"
    page = signed_in(user(house, "ALPHA")).get(f"/transactions/{heir(side('IRS', 'ALPHA')).pk}/")
    assert "ESTR +15 bp for fixings from 2026-04-01" in page.text
    payments = api_client(user(house, "DELTA")).get(
        f"/api/v1/transactions/{heir(side('LATE', 'DELTA')).pk}/payments/"
    )
    assert "2026-12-17" in payments.text
    report = Report.objects.get(kind="index-changes", member__code="ALPHA", day="2026-03-04")
    cash = Cash.objects.get(transaction=side("IRS", "ALPHA")).money
    assert report.headline.endswith(
        f"In effect since 2026-03-04. Transactions: 1. Net cash: {cash} to receive."
    )
    assert (
        signed_in(user(house, "ALPHA"))
        .get(IndexChange.objects.get().get_absolute_url())
        .text.count("Report for")
        == 1
    )


def test_a_member_previews_its_own_figures_and_no_others(db):
    house = announced_house()
    change, alpha = IndexChange.objects.get(), user(house, "ALPHA")
    address = f"/index-changes/{change.pk}/"
    answer = api_client(alpha).get(f"/api/v1{address}preview/").json()
    [total], [line] = answer["totals"], answer["lines"]
    assert (total["account"], line["transaction"]) == ("ALPHA-P1", side("IRS", "ALPHA").pk)
    assert Decimal(total["cash"]["amount"]) == about(loss_by_conversion(date(2026, 3, 4)))
    assert answer["change"]["spreads_bp"] == {"all": "15"}
    assert api_client(alpha).get(f"/api/v1{address}preview/?member=BRAVO").json()["lines"] == []
    assert api_client(alpha).get(f"/api/v1{address}preview/?member=%00").status_code == 400
    for page in (address, f"{address}preview/", f"{address}preview/?export=csv"):
        text = signed_in(alpha).get(page).getvalue().decode()
        assert total["cash"]["amount"] in text.replace(",", "")
        assert "BRAVO" not in text.upper()
        assert "<b>" not in text
    everyone = api_client(house.maker).get(f"/api/v1{address}preview/").json()["totals"]
    assert (len(everyone), sum(Decimal(each["cash"]["amount"]) for each in everyone)) == (3, 0)
    [row] = Report.objects.get(kind="index-changes", member__code="ALPHA").sections[0]["rows"]
    assert Decimal(row[-1]["amount"]) == about(loss_by_conversion(date(2026, 3, 3)))
    assert Notice.objects.filter(subject="Announced: Index conversion, EURIBOR to ESTR").count() == 4


def test_an_announcement_takes_four_eyes_fifteen_business_days_and_a_usable_successor(house):
    conversion = TO_ESTR | {"day": "2026-03-24"}
    for wrong, words in (
        ({"day": "2026-03-23"}, "2026-03-24 is the first day"),
        ({"day": "2026-03-28"}, "not a business day"),
        ({"day": "2026-04-02"}, "takes effect by 2026-04-01"),
        ({"successor": "SOFR"}, "Choose ESTR"),
        ({"index": "WIBOR"}, "settle in cash"),
        ({"index": "ESTR"}, "discounts rate swaps"),
        ({"index": "CIBOR", "successor": "DESTR"}, "daily value of DESTR"),
        ({"spreads": "6M 15"}, "one for each of 1W"),
    ):
        with pytest.raises(HouseError, match=words):
            announce(house, "index-conversion", **conversion | wrong)
    request = four_eyes.ask(
        "announce-index-conversion", conversion, reason="Due", maker=house.maker, now=house.now
    )
    assert not IndexChange.objects.exists()
    four_eyes.approve(request.pk, approver=house.approver, now=house.now)
    change = IndexChange.objects.get()
    with pytest.raises(Refused, match="announced the end of EURIBOR already"):
        announce(house, "index-cash-settlement", **ENDS)
    with pytest.raises(Refused, match="a day after 2026-03-24"):
        house.four_eyes("postpone-index-change", change=change.pk, day="2026-03-20", note="A default")
    house.four_eyes("postpone-index-change", change=change.pk, day="2026-03-26", note="A default")
    assert effecting.end_day(date(2026, 3, 24), house.now) == "0 took effect, and 1 were previewed."
    house.four_eyes("withdraw-index-change", change=change.pk, note="It goes on")
    assert "nothing to preview" in signed_in(house.maker).get(f"/index-changes/{change.pk}/preview/").text
    assert announce(house, "successor-index", **TO_ESTR).day == date(2026, 3, 31)


def test_a_change_that_cannot_be_booked_leaves_nothing_and_waits_a_day(db, monkeypatch):
    house = announced_house()
    event = terminate(side("IRS", "ALPHA"), **by(house, "ALPHA"))

    def fail(*_, **__):
        raise MissingMarketData("There is no ESTR fixing.")

    monkeypatch.setattr(effecting.engine, "carry_out", fail)
    effecting.end_day(date(2026, 3, 4), at("2026-03-04 23:00"))
    change = IndexChange.objects.get()
    assert (change.status, change.day, Event.objects.get().status) == (
        "announced",
        date(2026, 3, 5),
        event.status,
    )
    assert "no ESTR fixing" in Alert.objects.get(key=f"index-change {change.pk}", cleared_at=None).detail


def test_a_successor_comes_in_without_notice_and_variation_margin_pays_for_it(house):
    announce(house, "successor-index", **TO_ESTR | {"ceases_on": "2026-03-03"})
    house.go_to("2026-03-03 23:30")
    old = side("IRS", "ALPHA")
    unchanged = float(marked(old, "2026-03-02").mark) * exp(0.02 / 365)
    assert mark(heir(old)) == about(unchanged - loss_by_conversion(date(2026, 3, 3)))
    assert not Cash.objects.exists()
    assert not house.faults()


def test_verify_finds_a_swap_that_a_change_has_left_behind(db):
    house = announced_house()
    IndexChange.objects.update(status="effective")
    [faults] = house.faults().values()
    assert (len(faults), "needs EURIBOR from 2026-04-01" in faults[0]) == (3, True)


def test_a_change_waits_while_one_of_its_swaps_is_on_offer(db):
    house = announced_house()
    defaulting.terminate(house, "ALPHA")
    auction = defaulting.announce(house, member="ALPHA", unit="EUR", **defaulting.times("2026-03-05"))
    effecting.end_day(date(2026, 3, 4), at("2026-03-04 23:00"))
    change = IndexChange.objects.get()
    assert (change.status, change.day) == ("announced", date(2026, 3, 5))
    assert str(auction) in Alert.objects.get(key=f"index-change {change.pk}").detail
    assert "uction" not in Notice.objects.filter(subject__startswith="Postponed").first().body


def test_without_a_successor_swaps_are_settled_at_the_last_level(house):
    announce(house, "index-cash-settlement", **ENDS | {"ceases_on": "2026-03-04"})
    house.stage.fixings["EURIBOR-6M"] = Decimal("2.5")
    house.go_to("2026-03-04 23:30")
    today, rates = date(2026, 3, 4), [0.022, 0.025, 0.025, 0.025]
    floating = sum(
        rate * (end - start).days / 360 / growth(0.02, today, end)
        for rate, (start, end) in zip(rates, pairwise(ROLLS), strict=True)
    )
    fixed = 0.02 / growth(0.02, today, ROLLS[2]) + 0.02 * 362 / 360 / growth(0.02, today, ROLLS[4])
    assert paid("ALPHA-OWN", today, "trade_flows") == about(NOTIONAL * (floating - fixed))
    assert paid("BRAVO-OWN", today, "trade_flows") == -paid("ALPHA-OWN", today, "trade_flows")
    assert (book("ALPHA-P1", "irs"), book("ALPHA-P1", "ois"), mark(side("IRS", "ALPHA"))) == ([], [100], 0)
    assert not house.faults()
