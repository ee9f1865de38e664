from datetime import date, timedelta
from decimal import Decimal

import pytest

from backoffice.notices.models import Notice
from clearing.lifecycle import consenting, engine, timing
from clearing.lifecycle.models import Cash, Event, Link
from clearing.lifecycle.transfers.asking import allocate, convert, split, transfer, transfer_account
from clearing.trades.models import Transaction
from members.models import Licence, Termination, TransactionAccount
from rulebook.errors import Refused
from tests.clearing.lifecycle.events import (
    YEAR,
    book,
    by,
    consent,
    house_consents,
    leave_headroom,
    mark,
    paid,
    side,
    state,
)
from tests.house import MILLION, at


def offer(house, *trade_ids, to="CHARLIE", **terms):
    held = [side(each, "ALPHA").pk for each in trade_ids]
    return transfer(transactions=held, to_member=to, ground="asset-purchase", **terms, **by(house, "ALPHA"))


def now_effective(house, event):
    assert engine.take_effect(event, house.now).status == "effective"
    return list(Transaction.objects.filter(links__event=event, links__role="started"))


def test_the_receiver_pays_yesterdays_price_and_has_todays_gain(house):
    yesterday = mark(side("OIS", "ALPHA"))
    event = offer(house, "OIS", notional=Decimal(25 * MILLION), additional_amount=Decimal(500))
    assert consent(house, event, "CHARLIE").status == "accepted"
    house.curves({"ESTR": "2.5"})
    house.go_to("2026-03-03 23:00")
    assert (book("ALPHA-P1", "ois"), book("CHARLIE-P1"), book("BRAVO-P1", "ois")) == ([75], [25], [-100])
    price, today = round(yesterday / 4, 2), mark(Transaction.objects.get(account__code="CHARLIE-P1"))
    assert paid("ALPHA-OWN", "2026-03-03", "trade_flows") == price - 500
    assert paid("CHARLIE-OWN", "2026-03-03") == today - price + 500
    assert today - price > 100_000
    assert not house.faults()


def test_without_a_price_nothing_but_variation_margin_moves(house):
    [moved] = now_effective(house, consent(house, offer(house, "OIS", to="DELTA", priced=False), "DELTA"))
    assert not Cash.objects.exists()
    assert moved.settled_to_market


def test_a_transfer_is_pending_for_margin_until_it_is_covered_or_the_day_ends(house):
    leave_headroom(house, "CHARLIE", 1000)
    leave_headroom(house, "DELTA", 1000)
    covered = consent(house, offer(house, "OIS"), "CHARLIE")
    uncovered = consent(house, offer(house, "IRS", to="DELTA"), "DELTA")
    assert (covered.status, uncovered.status) == ("pending", "pending")
    told = {code: Notice.objects.filter(member__code=code).latest("pk").body for code in ("ALPHA", "DELTA")}
    assert "DELTA-OWN would need" in told["DELTA"]
    assert "would need" not in told["ALPHA"]
    house.deposit("CHARLIE", 50 * MILLION)
    timing.watch(house.now + timedelta(minutes=5))
    assert (state(covered), state(uncovered)) == ("accepted", "pending")
    house.go_to("2026-03-03 23:00")
    assert (state(covered), state(uncovered)) == ("effective", "lapsed")
    assert (book("ALPHA-P1", "irs"), book("DELTA-P1")) == ([100], [])
    assert not house.faults()


def test_a_portfolio_is_margined_on_its_net_effect(house):
    house.swap("irs", trade_id="OUT")
    house.swap("irs", "BRAVO", "ALPHA", trade_id="BACK")
    leave_headroom(house, "CHARLIE", 1000)
    alone = consent(house, offer(house, "OUT"), "CHARLIE")
    assert alone.status == "pending"
    for code in ("ALPHA", "CHARLIE"):
        consenting.cancel(alone, **by(house, code))
    assert len(now_effective(house, consent(house, offer(house, "OUT", "BACK"), "CHARLIE"))) == 2
    assert book("CHARLIE-P1") == [100, -100]


def test_a_whole_account_goes_to_the_account_that_the_receiver_chooses(house):
    account = TransactionAccount.objects.get(code="ALPHA-P1")
    event = transfer_account(account, to_member="bravo", ground="merger", **by(house, "ALPHA"))
    with pytest.raises(Refused, match="Currency products are for own accounts"):
        consent(house, event, "BRAVO", account="BRAVO-FUND")
    with pytest.raises(Refused, match="BRAVO has no open account"):
        consent(house, event, "BRAVO", account="ALPHA-P1")
    now_effective(house, consent(house, event, "BRAVO"))
    assert (book("ALPHA-P1"), book("BRAVO-P1")) == ([], [-100, -100, -100, 100, 100, 100])
    assert not house.faults()


def test_a_receiver_that_loses_its_licence_is_told_why_and_the_transferor_is_not(house):
    event = consent(house, offer(house, "OIS"), "CHARLIE")
    Licence.objects.filter(member__code="CHARLIE", products="interest-rate").update(valid_to="2026-03-03")
    assert engine.take_effect(event, house.now).status == "refused"
    told = {code: Notice.objects.filter(member__code=code).latest("pk").body for code in ("ALPHA", "CHARLIE")}
    assert ["holds no licence" in told[code] for code in ("ALPHA", "CHARLIE")] == [False, True]
    assert book("ALPHA-P1", "ois") == [100]


def test_nothing_leaves_a_member_whose_clearing_agreement_is_terminated(house):
    event = consent(house, offer(house, "OIS"), "CHARLIE")
    Termination.objects.create(member=house["ALPHA"], at=house.now)
    assert engine.take_effect(event, house.now).status == "refused"
    with pytest.raises(Refused, match="has been terminated"):
        offer(house, "IRS")


def test_an_event_waits_a_day_if_the_houses_close_is_late(house):
    event = consent(house, offer(house, "OIS"), "CHARLIE")
    timing.end_day(date(2026, 3, 3), at("2026-03-04 01:00"))
    event.refresh_from_db()
    assert (event.status, event.day) == ("accepted", date(2026, 3, 4))


def test_a_split_keeps_the_account_and_gives_the_parts_their_references(house):
    parts = [{"notional": Decimal(n * MILLION), "reference": f"Desk {n}"} for n in (70, 30)]
    with pytest.raises(Refused, match="add up to EUR 100,000,000"):
        split(side("OIS", "ALPHA"), parts=parts * 2, **by(house, "ALPHA"))
    now_effective(house, split(side("OIS", "ALPHA"), parts=parts, **by(house, "ALPHA")))
    assert book("ALPHA-P1", "ois") == [70, 30]
    assert [link.reference for link in Link.objects.filter(role="started")] == ["Desk 70", "Desk 30"]
    assert not Cash.objects.exists()


def test_a_bunched_order_is_allocated_to_clients_of_two_members_and_the_rest_stays(house):
    house.swap("ois", "DELTA", "ALPHA", trade_id="BUNCH", **YEAR)
    moving = {"transactions": [side("BUNCH", "DELTA").pk], "to_account": "DELTA-BLOCK", "ground": "booking"}
    [bunch] = now_effective(house, transfer(**moving, **by(house, "DELTA")))
    parts = [
        {"notional": Decimal(50 * MILLION), "account": "DELTA-ONE"},
        {"notional": Decimal(30 * MILLION), "account": "delta-two"},
        {"notional": Decimal(15 * MILLION), "member": "BRAVO"},
    ]
    with pytest.raises(Refused, match="is no suspension account"):
        allocate(bunch, parts=parts, **by(house, "DELTA"))
    house.four_eyes("make-suspension-account", account="DELTA-BLOCK", is_eligible=True)
    with pytest.raises(Refused, match="a client's own account, which DELTA-P1 is not"):
        allocate(bunch, parts=[parts[0] | {"account": "DELTA-P1"}], **by(house, "DELTA"))
    event = allocate(bunch, parts=parts, **by(house, "DELTA"))
    now_effective(house, consent(house, event, "BRAVO", account="BRAVO-FUND"))
    accounts = ("DELTA-ONE", "DELTA-TWO", "BRAVO-FUND", "DELTA-BLOCK")
    assert [book(each) for each in accounts] == [[50], [30], [15], [5]]
    assert not house.faults()


def test_a_clients_swap_becomes_the_members_own_with_the_houses_consent(house):
    moving = {"transactions": [side("OIS", "BRAVO").pk], "to_account": "BRAVO-FUND", "ground": "booking"}
    transfer(**moving, **by(house, "BRAVO"))
    house.go_to("2026-03-03 23:00")
    theirs = Transaction.objects.get(account__code="BRAVO-FUND")
    event = convert(theirs, notional=Decimal(40 * MILLION), reason="It has defaulted", **by(house, "BRAVO"))
    assert event.status == "proposed"
    house_consents(house, event)
    assert Event.objects.get(pk=event.pk).day == date(2026, 3, 4)
    now_effective(house, event)
    assert (book("BRAVO-FUND"), book("BRAVO-P1", "ois")) == ([-60], [-40])
    assert event.cash.get(transaction=theirs).amount == round(mark(theirs) * Decimal("0.4"), 2)
    assert not house.faults()


@pytest.mark.parametrize(
    ("terms", "refusal"),
    [
        ({"to": "NOBODY"}, "There is no member NOBODY"),
        ({"to": ""}, "Name another member"),
        ({"to": "", "to_account": "alpha-p1"}, "is in ALPHA-P1 already"),
        ({"to": "", "to_account": "BRAVO-P1"}, "ALPHA has no open account"),
        ({"to_account": "CHARLIE-P1"}, "chooses its account"),
        ({"additional_amount": Decimal(1), "additional_currency": "usd"}, "must be in EUR"),
    ],
)
def test_a_senseless_transfer_is_refused_and_leaves_nothing(house, terms, refusal):
    with pytest.raises(Refused, match=refusal):
        offer(house, "OIS", **terms)
    assert not Event.objects.exists()
