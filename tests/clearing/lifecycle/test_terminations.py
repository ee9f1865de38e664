from datetime import date
from decimal import Decimal
from math import exp

import pytest
from django.core.exceptions import PermissionDenied

from backoffice.reports.models import Report
from clearing.ledger.models import Entry
from clearing.lifecycle import consenting, timing
from clearing.lifecycle.models import Cash, Event, Link
from clearing.lifecycle.terminating import terminate
from clearing.lifecycle.transfers.asking import split, transfer
from clearing.trades.models import CashFlow, Transaction
from rulebook.errors import Refused
from tests.clearing.lifecycle.events import (
    YEAR,
    book,
    by,
    consent,
    eventful_house,
    house_consents,
    mark,
    paid,
    side,
    state,
)
from tests.house import MILLION, at
from tests.pledging import cover
from tests.remembering import remembered


def agreed(house, held, notional=None):
    event = terminate(held, notional=notional and Decimal(notional), **by(house, "ALPHA"))
    consent(house, event, "BRAVO")
    house_consents(house, event)
    return event


@remembered
def terminated_house():
    """30m of the OIS and all the cross-currency swap end on 3 March, when ALPHA also splits its IRS."""
    house = eventful_house()
    agreed(house, side("OIS", "ALPHA"), 30 * MILLION)
    agreed(house, side("XCCY", "ALPHA"))
    split(side("IRS", "ALPHA"), parts=[{"notional": Decimal(50 * MILLION)}] * 2, **by(house, "ALPHA"))
    house.quote(EURUSD="1.12")
    house.go_to("2026-03-03 22:59")
    assert not Transaction.objects.exclude(ended_on=None).exists()
    house.go_to("2026-03-04 11:00")
    return house


def test_a_part_is_paid_its_closing_value_and_the_rest_runs_on(db):
    house = terminated_house()
    assert (book("ALPHA-P1", "ois"), book("BRAVO-P1", "ois")) == ([70], [-70])
    alpha, bravo = Cash.objects.filter(currency="EUR")
    # 2 % compounds for a year against 1 % for 365 days, and is paid 367 days after the close.
    value = 30 * MILLION * (exp(0.02) - 1 - 0.01 * 365 / 360) * exp(-0.02 * 367 / 365)
    assert (float(alpha.amount), alpha.settles_on) == (pytest.approx(value, abs=0.01), date(2026, 3, 4))
    assert bravo.amount == -alpha.amount == paid("BRAVO-OWN", "2026-03-03", "trade_flows")
    assert mark(side("OIS", "ALPHA")) == 0
    assert not house.faults()


def test_a_cross_currency_swap_is_settled_through_cls_and_exchanges_nothing_more(db):
    terminated_house()
    ended = side("XCCY", "ALPHA")
    [flow] = ended.flows.all()
    assert (flow.kind, flow.currency, flow.day) == ("price", "USD", date(2026, 3, 4))
    assert flow.amount == Cash.objects.get(transaction=ended).amount != 0
    assert sum(each.variation_margin for each in ended.marks.all()) == 0
    in_cls = Entry.objects.filter(
        member__code="ALPHA", value_date="2026-03-04", postings__account__kind="settlement"
    )
    assert in_cls.filter(postings__amount=-flow.amount).exists()


def test_the_daily_summary_has_the_events_and_only_the_members_own_side(db):
    terminated_house()
    report = Report.objects.get(kind="trade-daily-summary", member__code="BRAVO", day="2026-03-03")
    sections = {each["title"]: each["rows"] for each in report.sections}
    assert [row[1] for row in sections["Post-trade events"]] == ["Effective", "Effective"]
    changes = sections["Transactions that events ended and started"]
    assert [(row[1], row[3]) for row in changes] == [
        (each, "BRAVO-P1") for each in ("Ended", "Ended", "Started")
    ]
    assert len(sections["Cash of events"]) == 2
    assert "ALPHA" not in str(report.sections)


def test_what_a_partial_termination_leaves_can_be_terminated_but_nothing_that_was_split(db):
    house = terminated_house()
    rest, half = (
        Transaction.objects.filter(trade=None, side="buy", contract__product=p).first()
        for p in ("ois", "irs")
    )
    assert state(agreed(house, rest)) == "accepted"
    with pytest.raises(Refused, match="came from a netting, a transfer, a split"):
        terminate(half, **by(house, "ALPHA"))
    with pytest.raises(Refused, match="The other side has been netted, transferred, split"):
        terminate(side("IRS", "BRAVO"), **by(house, "BRAVO"))
    with pytest.raises(Refused, match="was ended by Trade split"):
        house.four_eyes("terminate-in-error", trade="IRS", criterion="None")
    house.four_eyes("terminate-in-error", trade="OIS", criterion="No licence")
    assert book("ALPHA-P1", "ois") == book("BRAVO-P1", "ois") == []


def test_without_all_three_consents_nothing_changes_and_the_proposal_lapses(house):
    without_house = terminate(side("OIS", "ALPHA"), **by(house, "ALPHA"))
    consent(house, without_house, "BRAVO")
    without_member = terminate(side("IRS", "ALPHA"), **by(house, "ALPHA"))
    house_consents(house, without_member)
    assert timing.end_day(date(2026, 3, 3), at("2026-03-03 23:00")) == "No event was due."
    with pytest.raises(Refused, match="time to consent"):
        consenting.consent(without_member, **by(house, "BRAVO") | {"now": at("2026-03-04 23:00")})
    timing.watch(at("2026-03-04 23:00"))
    assert state(without_house) == state(without_member) == "lapsed"
    assert book("ALPHA-P1") == [100, 100, 100]
    assert set(Link.objects.values_list("role", flat=True)) == {"released"}


def test_a_refusal_by_the_other_member_or_the_house_frees_the_swap(house):
    for refuser in (by(house, "BRAVO"), {"actor": house.maker, "now": house.now}):
        event = terminate(side("OIS", "ALPHA"), **by(house, "ALPHA"))
        with pytest.raises(Refused, match="locked by another event"):
            transfer(
                transactions=[side("OIS", "BRAVO").pk],
                to_member="CHARLIE",
                ground="merger",
                **by(house, "BRAVO"),
            )
        with pytest.raises(PermissionDenied):
            consent(house, event, "CHARLIE")
        with pytest.raises(Refused, match="not awaited"):
            consent(house, event, "ALPHA")
        assert consenting.refuse(event, note="No", **refuser).status == "refused"
    assert not CashFlow.objects.filter(kind="price").exists()


def test_once_both_have_consented_both_must_cancel_and_only_before_the_risk_check(house):
    alone = terminate(side("OIS", "ALPHA"), **by(house, "ALPHA"))
    assert consenting.cancel(alone, **by(house, "ALPHA")).status == "cancelled"
    together = consent(house, terminate(side("OIS", "ALPHA"), **by(house, "ALPHA")), "BRAVO")
    assert consenting.cancel(together, **by(house, "BRAVO")).status == "proposed"
    assert consenting.cancel(together, **by(house, "ALPHA")).status == "cancelled"
    with pytest.raises(Refused, match="has passed the risk check"):
        consenting.cancel(agreed(house, side("OIS", "ALPHA")), **by(house, "ALPHA"))


def test_ending_a_hedge_waits_for_the_margin_that_it_had_saved(house):
    for name, payer, receiver in (("BIG", "ALPHA", "BRAVO"), ("HEDGE", "CHARLIE", "ALPHA")):
        house.swap("ois", payer, receiver, trade_id=name, notional=2000 * MILLION, **YEAR)
    house.four_eyes("set-supplementary-margin", pool="ALPHA-OWN", amount=cover(house).headroom.amount - 1000)
    event = agreed(house, side("BIG", "ALPHA"))
    assert state(event) == "pending"
    assert [bool(party.objection) for party in event.parties.all()] == [True, False]


def test_a_schedule_fx_and_more_than_the_notional_are_refused(house):
    house.trade("ALPHA", "BRAVO", MILLION, "2026-06-04", trade_id="FX")
    with pytest.raises(Refused, match="is FX"):
        terminate(side("FX", "ALPHA"), **by(house, "ALPHA"))
    with pytest.raises(Refused, match="more than the notional, which is EUR 100,000,000"):
        terminate(side("OIS", "ALPHA"), notional=Decimal("100000000.01"), **by(house, "ALPHA"))
    with pytest.raises(Refused, match="You have no transaction"):
        terminate(side("OIS", "BRAVO"), **by(house, "ALPHA"))
    assert not Event.objects.exists()


def test_the_house_ends_a_trade_novated_in_error_at_once_and_variation_margin_goes_back(house):
    house.trade("ALPHA", "BRAVO", MILLION, "2026-06-04", trade_id="FX")
    in_the_way = terminate(side("OIS", "ALPHA"), **by(house, "ALPHA"))
    for name in ("OIS", "FX"):
        house.four_eyes("terminate-in-error", trade=name, criterion="BRAVO had no licence")
        assert side(name, "ALPHA").ended_on == side(name, "BRAVO").ended_on == date(2026, 3, 3)
    assert state(in_the_way) == "cancelled"
    house.go_to("2026-03-03 23:00")
    first, last = side("OIS", "ALPHA").marks.all()
    assert last.variation_margin == -first.variation_margin != 0
    assert not side("FX", "ALPHA").flows.exists()
    assert not Cash.objects.exists()
    assert not house.faults()
