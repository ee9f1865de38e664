from decimal import Decimal
from fractions import Fraction

import pytest
from django.db import IntegrityError, transaction
from django.db.models import Sum

from clearing.margin.pricing import Pricing
from clearing.novation.changes import Change, Price, book_change, objections, open_transactions
from clearing.novation.positions import Appraiser, Position
from clearing.trades.models import CashFlow
from members.models import TransactionAccount
from rulebook.errors import Conflict, Refused
from tests.house import MILLION, money, swap_house
from tests.pledging import cover
from tests.remembering import remembered


def account(code):
    return TransactionAccount.objects.get(code=f"{code}-P1")


@remembered
def traded_house():
    """ALPHA has bought each product from BRAVO. What is due on 4 March is instructed, and it is that day."""
    house = swap_house()
    house.trade("ALPHA", "BRAVO", 10 * MILLION, "2026-03-04", far_rate="1.09", far_value_date="2026-06-04")
    house.swap("xccy")
    house.swap("irs", fixed_rate_percent="1.9")
    house.swap("ois", currency="JPY", notional=10**10, fixed_rate_percent="0.5")
    house.go_to("2026-03-04 11:00")
    return house


@pytest.fixture
def house(db):
    return traded_house()


def alphas(house):
    return list(open_transactions(house.now).filter(account=account("ALPHA")))


def variation(held):
    return held.marks.aggregate(total=Sum("variation_margin"))["total"]


def test_a_transfer_in_part_keeps_the_value_and_hands_back_all_variation_margin(house, client):
    old, appraiser = alphas(house), Appraiser(Pricing.at(house.now), house.now)
    assert all(variation(each) for each in old)
    starting = []
    for each in old:
        part, rest = Position.of(each).split(Fraction(1, 3))
        starting += [part.moved_to(account("CHARLIE")), rest]
        difference = appraiser.value(each) - appraiser.value(part) - appraiser.value(rest)
        assert abs(difference.amount) <= (3 if each.currency == "JPY" else Decimal("0.1"))
    change = Change(old, starting, [Price(starting[4], money("EUR -500")), Price(old[2], money("EUR 500"))])
    assert objections(change, house.now) == []
    started = book_change(change, house.now)

    assert [str(flow) for flow in old[0].flows.all()] == [
        "EUR 10,000,000.00 on 2026-03-04",
        "USD -11,000,000.00 on 2026-03-04",
    ]
    assert [str(flow) for flow in started[0].flows.all()] == [
        "EUR -3,333,333.33 on 2026-06-04",
        "USD 3,633,333.33 on 2026-06-04",
    ]
    assert not house.faults()
    house.quote(EURUSD="1.11")
    house.curves({"ESTR": "2.1"})
    house.go_to("2026-03-06 11:00")
    assert [variation(each) for each in old] == [0] * 4
    assert all(variation(each) for each in started)
    assert not CashFlow.objects.filter(is_waiting=True)
    assert not house.faults()
    client.force_login(house.maker)
    total = started[4].marks.last().valuation.pools.get(pool=started[4].pool)
    assert str(started[4]) in client.get(total.get_absolute_url()).text


def test_ending_both_sides_leaves_no_risk_and_cannot_be_done_twice(house):
    change = Change(list(open_transactions(house.now)))
    book_change(change, house.now)
    assert cover(house).requirement.groups == ()
    with pytest.raises(Conflict):
        book_change(change, house.now)
    assert not house.faults()


def test_the_verdict_is_on_the_net_effect(house):
    house.admit("DELTA", "EUR 1,000")
    house.tick()
    swap = Position.of(alphas(house)[2]).moved_to(account("DELTA"))
    [reason] = objections(Change(starting=[swap]), house.now)
    assert (reason.code, reason.member) == ("margin", "DELTA")
    assert objections(Change(starting=[swap, swap.mirrored(swap.account)]), house.now) == []


def test_what_the_evening_has_instructed_is_kept_and_not_started_again(house):
    forward = house.trade("ALPHA", "BRAVO", MILLION, "2026-03-05").transactions.get(side="buy")
    assert forward in alphas(house)
    house.go_to("2026-03-04 23:30")
    with pytest.raises(Conflict, match="instructed"):
        book_change(Change([forward]), house.now)
    with pytest.raises(Refused, match="no payment left"):
        book_change(Change(starting=[Position.of(forward)]), house.now)
    with pytest.raises(IntegrityError, match="still owed"), transaction.atomic():
        forward.flows.all().delete()


def test_verify_finds_a_change_that_leaves_the_house_open(house):
    book_change(Change([alphas(house)[2]]), house.now)
    assert list(house.faults()) == [
        "Each swap's rungs follow from its terms, and the house is flat in all of them"
    ]
