from datetime import date
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from clearing.lifecycle import engine, timing
from clearing.lifecycle.models import Designation, Event, NettingAgreement
from clearing.lifecycle.netting import choosing
from clearing.lifecycle.netting.nightly import net_accounts
from clearing.lifecycle.terminating import terminate
from clearing.lifecycle.transfers.asking import transfer
from clearing.trades.models import Transaction
from members.models import TransactionAccount
from rulebook.errors import Refused
from tests.clearing.lifecycle.events import YEAR, book, by, paid, side
from tests.house import MILLION, at

TODAY = date(2026, 3, 3)


def choose(house, code, level, nightly="both"):
    account = TransactionAccount.objects.get(code=code)
    return choosing.choose(account, level=level, nightly=nightly, **by(house, code.partition("-")[0]))


def ois(house, name, millions, percent="1", other="CHARLIE"):
    sides = ("ALPHA", other) if millions > 0 else (other, "ALPHA")
    house.swap(
        "ois", *sides, trade_id=name, notional=abs(millions) * MILLION, fixed_rate_percent=percent, **YEAR
    )
    return side(name, "ALPHA").pk


def test_an_account_nets_each_night_and_its_cash_is_that_of_the_swaps_unnetted(house):
    ois(house, "BACK", -30, other="BRAVO")
    ois(house, "MORE", 10, "1.8", other="BRAVO")
    house.swap("xccy", "BRAVO", "ALPHA", notional=40 * MILLION)
    choose(house, "ALPHA-P1", 3)
    house.go_to("2026-03-03 23:00")
    assert (book("ALPHA-P1", "ois"), book("ALPHA-P1", "xccy"), book("ALPHA-P1", "irs")) == ([80], [60], [100])
    blended = Transaction.objects.get(trade=None, contract__product="ois").contract.terms
    assert blended.legs[0].rate.rate.initial == Decimal("0.011")  # (70 * 1 % + 10 * 1.8 %) / 80
    # BRAVO has the other side of each, and has not netted.
    assert abs(paid("ALPHA-OWN", TODAY) + paid("BRAVO-OWN", TODAY)) <= Decimal("0.02")
    assert len(book("BRAVO-P1")) == 6
    with pytest.raises(Refused, match="has been netted"):
        terminate(side("OIS", "BRAVO"), **by(house, "BRAVO"))
    house.go_to("2026-03-04 23:00")
    assert Event.objects.count() == 1
    assert not house.faults()


def test_only_what_is_designated_nets_and_only_on_its_day(house):
    back, _ = ois(house, "BACK", -100), ois(house, "LEFT", -20)
    both = [side("OIS", "ALPHA").pk, back]
    late = by(house, "ALPHA") | {"now": at("2026-03-03 22:00:01")}
    assert {each.day for each in choosing.designate(transactions=both, **late)} == {date(2026, 3, 4)}
    assert net_accounts(TODAY, house.now) == "No account asks for it."
    [first, _] = choosing.designate(transactions=both, **late | {"now": at("2026-03-03 22:00")})
    with pytest.raises(Refused, match="have closed"):
        choosing.withdraw(first, **late)
    net_accounts(TODAY, house.now)
    assert book("ALPHA-P1", "ois") == [-20]
    assert not Designation.objects.exists()
    assert not house.faults()


def test_nothing_nets_across_accounts_or_while_an_event_locks_it(house):
    house.swap("ois", "BRAVO", "CHARLIE", trade_id="FUND", fixed_rate_percent="1", **YEAR)
    moving = {"transactions": [side("FUND", "BRAVO").pk], "to_account": "BRAVO-FUND", "ground": "booking"}
    engine.take_effect(transfer(**moving, **by(house, "BRAVO")), house.now)
    house.swap("irs", "BRAVO", "CHARLIE")
    terminate(side("IRS", "BRAVO"), **by(house, "BRAVO"))
    for code in ("BRAVO-P1", "BRAVO-FUND"):
        choose(house, code, 3)
    assert net_accounts(TODAY, house.now) == "Swaps were netted in 0 of 2 accounts."


def test_netting_needs_an_agreement_and_ends_the_business_day_after_notice(house):
    with pytest.raises(Refused, match="CHARLIE has no netting agreement"):
        choose(house, "CHARLIE-P1", 1)
    choose(house, "ALPHA-P1", 1, "accumulation")
    ois(house, "MORE", 10), ois(house, "BACK", -5)
    choosing.give_notice(NettingAgreement.objects.get(member__code="ALPHA"), **by(house, "ALPHA"))
    net_accounts(TODAY, house.now)
    assert sorted(book("ALPHA-P1", "ois")) == [-5, 110]
    assert net_accounts(date(2026, 3, 4), at("2026-03-04 23:00")) == "No account asks for it."


def test_a_house_without_events_pays_four_queries_for_them(db):
    now = at("2026-03-03 23:00")
    with CaptureQueriesContext(connection) as queries:
        timing.watch(now), timing.end_day(TODAY, now), net_accounts(TODAY, now)
    assert len(queries) == 4


def test_a_designation_cannot_be_changed_after_the_cut_off(house):
    both = [side("OIS", "ALPHA").pk, ois(house, "BACK", -100)]
    choosing.designate(transactions=both, **by(house, "ALPHA"))
    late = by(house, "ALPHA") | {"now": at("2026-03-03 22:00:01")}
    with pytest.raises(Refused, match="Designations for 2026-03-03 have closed"):
        choosing.designate(transactions=both[:1], method="accumulation", **late)
    assert set(Designation.objects.values_list("day", "method")) == {(TODAY, "both")}
