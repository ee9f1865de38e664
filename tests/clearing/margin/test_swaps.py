from datetime import date
from decimal import Decimal

import pytest
from django.db import connection

from backoffice.notices.models import Alert
from backoffice.reports.models import Report
from backoffice.timetable.models import JobRun
from backoffice.verification import verify
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.margin.models import DailyCash
from clearing.market.publishing import publish
from clearing.market.snapshots import market_at
from clearing.risk.explaining import explain
from clearing.risk.models import Backtest
from clearing.risk.portfolios import Portfolio
from clearing.trades.models import Contract, Transaction
from demo import banks
from demo.models import PlannedFailure
from rulebook.series import Reading
from rulebook.stress import Shock
from settlement.positions import positions
from tests.clearing.novation.records import outcome
from tests.house import MILLION, money, swap_house
from tests.pledging import cover, pool
from tests.reading import words
from tests.remembering import remembered
from tests.users import api_client

WEEK = {"start_date": "2026-03-02", "end_date": "2026-03-09", "payment_lag": 1}


def bought(name):
    return Transaction.objects.get(trade__trade_id=name, side="buy")


def flows(name):
    return [(flow.day.day, flow.kind, str(flow.money)) for flow in bought(name).flows.order_by("day", "pk")]


def publish_past(house, name, day, level):
    publish(
        [Reading(date.fromisoformat(day), name, Decimal(level))], source="Test", actor=None, now=house.now
    )


@remembered
def running_house():
    """ALPHA has bought all of these. The clock ends on Wednesday 4 March at 09:00."""
    house = swap_house()
    house.swap("ois", trade_id="EUR", fixed_rate_percent="1", **WEEK)
    house.swap(
        "ois",
        currency="JPY",
        trade_id="JPY",
        notional=10**11,
        fixed_rate_percent="0.365",
        **WEEK | {"payment_lag": 2},
    )
    house.swap("fra", trade_id="FRA", start_date="2026-03-06", end_date="2026-09-07", settled_to_market="yes")
    house.swap("irs", trade_id="IRS", fee="1000", fee_payer="receiver", fee_date="2026-03-06")
    house.swap("xccy", trade_id="XCCY")
    house.go_to("2026-03-04 09:00")
    return house


@remembered
def matured_house():
    house = running_house()
    house.quote(EURUSD="1.12")
    house.curves({"ESTR": "2.5"})
    house.go_to("2026-03-11 23:30")
    return house


@pytest.fixture
def house(db):
    return running_house()


@pytest.fixture
def later(db):
    return matured_house()


def test_payments_are_exact_and_variation_margin_over_a_life_adds_up_to_nothing(later):
    # (1 + 0.02 / 360)^4 * (1 + 0.06 / 360) is 2.0003 % over seven days.
    assert sorted(flows("EUR")) == [(10, "coupon", "EUR -19,444.44"), (10, "coupon", "EUR 38,894.72")]
    # 100m * 0.2 % * 185 / 360, discounted at 2.2 %.
    assert flows("FRA") == [(6, "coupon", "EUR 101,628.81")]
    assert flows("IRS") == [(6, "fee", "EUR 1,000.00")]
    # 0.73 % compounds to 0.73004 %.
    assert sorted(flows("JPY")) == [(11, "coupon", "JPY -7,000,000.00"), (11, "coupon", "JPY 14,000,767.00")]
    for name in ("EUR", "JPY", "FRA"):
        margins = list(bought(name).marks.values_list("variation_margin", flat=True))
        assert (sum(margins), any(margins)) == (0, True)
    assert not later.faults()
    assert not totals(postings(Kind.SWAP_CASH), "pool", "currency")


def test_a_close_resolves_only_the_swaps_that_have_a_fixing_or_a_payment(later):
    as_of = dict(Contract.objects.values_list("transactions__trade__trade_id", "resolved_as_of__day"))
    assert (as_of["XCCY"], as_of["IRS"]) == (3, 5)


def test_each_currency_settles_on_its_own_day_with_its_own_price_alignment(later):
    cash = DailyCash.objects.filter(pool__code="ALPHA-OWN", day="2026-03-05")
    assert {each.currency: each.settles_on.day for each in cash} == {"EUR": 6, "JPY": 9}
    # Thursday's euro interest is for one night, and Thursday's yen interest for Friday to Monday.
    for name, rate in (("IRS", Decimal("0.02") / 360), ("JPY", Decimal("0.0073") * 3 / 365)):
        before, mark = bought(name).marks.filter(valuation__day__in=["2026-03-04", "2026-03-05"])
        assert abs(mark.interest + before.interest_base * rate) < (1 if name == "JPY" else Decimal("0.005"))
        assert mark.interest
    euros, fra = cash.get(currency="EUR"), bought("FRA").marks.get(valuation__day="2026-03-05")
    assert (euros.trade_flows, euros.settled_to_market) == (Decimal("102628.81"), fra.variation_margin)
    assert (euros.payment.status, euros.payment.amount) == ("paid", abs(euros.amount))


def test_a_cross_currency_swap_exchanges_and_is_margined_in_the_cls_cycle(house):
    assert sorted(flows("XCCY")) == [
        (4, "exchange", "EUR 100,000,000.00"),
        (4, "exchange", "USD -110,000,000.00"),
    ]
    euros, dollars = positions(date(2026, 3, 4), member=house["ALPHA"])
    mark = bought("XCCY").marks.get(valuation__day="2026-03-03")
    assert (euros.net, dollars.parts["variation-margin"]) == (money("EUR 100,000,000"), mark.variation_margin)


def test_a_reset_pays_its_mtm_amount_at_the_houses_fix(db):
    house = swap_house()
    publish_past(house, "ESTR", "2025-12-03", "2")
    publish_past(house, "SOFR", "2025-12-03", "3.6")
    days = {"start_date": "2025-12-05", "end_date": "2026-12-05"}
    house.swap("xccy", trade_id="X", usd_notional=108 * MILLION, payment_lag=0, **days)
    house.quote(EURUSD="1.13")
    house.go_to("2026-03-03 12:00")
    house.quote(EURUSD="1.15")
    house.go_to("2026-03-05 12:00")
    # The fix of 3 March was 1.13, so the lender of dollars lends 5m more.
    assert (5, "mtm-amount", "USD -5,000,000.00") in flows("X")
    assert sorted(kind for _, kind, _ in flows("X")) == ["coupon", "coupon", "mtm-amount"]
    assert [each.balance for each in positions(date(2026, 3, 5), member=house["ALPHA"])] == [
        money("EUR 0"),
        money("USD 0"),
    ]
    assert not house.faults()


def test_a_missing_fixing_takes_the_last_level_and_a_correction_settles_the_difference(house):
    del house.stage.fixings["EURIBOR-6M"]
    house.swap("fra", trade_id="LATE", start_date="2026-03-09", end_date="2026-09-09")
    house.go_to("2026-03-09 10:00")
    # Thursday's fixing never came, so Wednesday's 2.2 % stands in: 100m * 0.2 % * 184 / 360, discounted.
    assert flows("LATE") == [(9, "coupon", "EUR 101,085.57")]
    assert Alert.objects.filter(title="Payments were instructed without EURIBOR-6M for 2026-03-05")

    for day, value in (("2026-03-05", "2.3"), ("2026-03-02", "2.25")):
        house.four_eyes("override-market-value", name="EURIBOR-6M", date=day, value=value, ground="our-error")
    assert not house.faults()
    before = bought("IRS").marks.last().present_value
    house.go_to("2026-03-09 23:30")
    assert flows("LATE")[1:] == [(10, "correction", "EUR 50,466.19")]  # Of 151,551.76.
    assert len(flows("FRA")) == 1
    # Five basis points more on the running coupon are worth about 25,000.
    assert 24_000 < bought("IRS").marks.last().present_value - before < 27_000
    assert not house.faults()


def test_a_failed_debit_bars_novation_and_counts_as_margin_until_it_is_paid(house, client):
    house.curves({"EURIBOR-6M": "1.2"})
    PlannedFailure.objects.create(
        day="2026-03-05", member=house["ALPHA"], currency="EUR", purpose="swap-cash", pays=0
    )
    house.go_to("2026-03-05 09:00")
    cash = DailyCash.objects.get(pool__code="ALPHA-OWN", currency="EUR", day="2026-03-04")
    other = DailyCash.objects.get(pool__code="BRAVO-OWN", currency="EUR", day="2026-03-04")
    assert (cash.status, other.status) == ("failed", "paid")
    assert Alert.objects.filter(key=f"swap-cash:{cash.pk}", cleared_at=None)
    assert outcome(house.swap("irs")) == "margin-call"
    assert abs(cover(house).requirement.unpaid_loss + cash.money) < money("EUR 100,000")
    client.force_login(house.maker)
    assert "cannot novate" in words(client.get(cash.get_absolute_url()))

    banks.send(cash.payment, cash.payment.amount, house.now)
    house.tick()
    assert cover(house).requirement.unpaid_loss < money("EUR 100,000")
    assert outcome(house.swap("irs")) == "novated"
    assert not Alert.objects.filter(key__startswith="swap-cash", cleared_at=None)


def test_a_sudden_closing_day_moves_payments_and_a_cross_currency_swaps_earn_interest(house):
    house.fix({"EFFR": "3.6"})
    house.swap(
        "xccy", trade_id="X", start_date="2026-03-06", end_date="2027-03-06", usd_notional=110 * MILLION
    )
    house.go_to("2026-03-05 23:30")
    house.four_eyes("add-closing-day", centre="EUTA", day="2026-03-06")
    assert not house.faults()
    house.go_to("2026-03-09 23:30")
    assert flows("IRS") == [(9, "fee", "EUR 1,000.00")]
    assert {day for day, _, _ in flows("X")} == {9}
    assert not JobRun.objects.filter(status="failed")
    assert not house.faults()


def test_explanation_backtest_and_stress_take_in_swaps(later):
    explained = explain(pool("ALPHA-OWN"), later.now)
    assert len(explained.groups) == 2
    for each in explained.groups:
        assert each.heaviest
        assert abs(each.other_trades) < money("EUR 0.05")
    assert Backtest.objects.filter(day="2026-03-03").exclude(loss=0).count() == 2
    [held] = Portfolio.held([explained.pool.pk], date(2026, 3, 11)).values()
    rates = Portfolio([each for each in held.holdings if not each.segment.pair])
    [gain] = rates.gains_under([Shock({}, {"EUR": [(1, 1.0)]})], market_at(later.now))
    # A payer of 100m for two years, whose first half year is fixed, gains about 1.5 * 10,000 euros a point.
    assert 14_000 < gain / 1.12 < 15_500


def test_reports_and_the_api_show_swaps(house):
    reports = Report.objects.filter(member=house["ALPHA"], day="2026-03-02")
    novation, summary = (
        api_client(house.maker).get(f"/api/v1/reports/{reports.get(kind=kind).pk}/").text
        for kind in ("trade-novation", "trade-daily-summary")
    )
    assert "You pay 2 % fixed" in novation
    assert "Cash under rate swaps" in summary
    assert "JPY rate swaps" in summary
    listed = api_client(house.maker).get("/api/v1/swap-cash/?currency=JPY&member=ALPHA").json()["results"]
    assert [each["settles_on"] for each in listed] == ["2026-03-05", "2026-03-04"]


@pytest.mark.parametrize(
    ("change", "claim"),
    [
        ("trades_ladderpart SET rungs = set_byte(rungs, 6, 1)", "ladder of swaps"),
        ("trades_contract SET stored_rungs = set_byte(stored_rungs, 6, 1)", "follow from its terms"),
        ("margin_dailycash SET amount = amount + 1, trade_flows = trade_flows + 1", "daily cash say"),
    ],
)
def test_verify_finds_a_corrupted_ladder_swap_or_cash_amount(house, change, claim):
    with connection.cursor() as cursor:
        cursor.execute("SET LOCAL session_replication_role = replica")
        cursor.execute(f"UPDATE {change}")
    assert any(claim in each for each, faults in verify().items() if faults)
