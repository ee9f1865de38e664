from datetime import date
from decimal import Decimal

from backoffice.notices.models import Notice
from backoffice.reports.models import Report
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.trades.models import CashFlow, Transaction
from members.models import Licence, MaximumAmount, Suspension
from members.pools import own_pool
from tests.clearing.novation.records import outcome
from tests.house import MILLION
from tests.users import make_user

TODAY, TOMORROW = date(2026, 3, 2), date(2026, 3, 3)
LATER = "2026-06-04"


def requirement(house, code):
    pool = own_pool(house[code].pk)
    return MarginBook([pool], Pricing.at(house.now)).requirement(pool).total.amount


def set_maximum(house, code, currency, amount, start=TODAY):
    MaximumAmount.objects.supersede(start, {"member": house[code], "currency": currency}, amount=amount)


def test_novation_makes_two_mirrored_transactions_with_the_fee_at_maturity(house):
    far = {"far_rate": "1.102", "far_value_date": LATER}
    trade = house.trade(
        "ALPHA", "BRAVO", 1000, "2026-03-04", fee=7, fee_currency="USD", fee_payer="BRAVO", **far
    )
    assert (trade.status, trade.product) == ("novated", "fx-swap")
    bought, sold = trade.transactions.all()
    assert (bought.account.code, bought.side, sold.account.code) == ("ALPHA-P1", "buy", "BRAVO-P1")
    assert [(str(flow), flow.kind == "fee") for flow in bought.flows.all()] == [
        ("EUR 1,000.00 on 2026-03-04", False),
        ("USD -1,100.00 on 2026-03-04", False),
        ("EUR -1,000.00 on 2026-06-04", False),
        ("USD 1,102.00 on 2026-06-04", False),
        ("USD 7.00 on 2026-06-04", True),
    ]
    assert [-flow.money for flow in sold.flows.all()] == [flow.money for flow in bought.flows.all()]


def test_parties_are_matched_by_lei_bic_or_code_and_must_be_two_members(house):
    alpha, bravo = house["ALPHA"], house["BRAVO"]
    for buyer, seller in ((alpha.lei, bravo.bic), (alpha.bic.lower(), "bravo")):
        trade = house.trade(buyer, seller, 1, LATER)
        assert (trade.status, trade.buyer, trade.seller) == ("novated", alpha, bravo)
    assert outcome(house.trade("ALPHA", alpha.lei, 1, LATER)) == "parties"
    assert outcome(house.trade("ALPHA", "NOBODY", 1, LATER)) == "licence"
    assert len(house.trade("NOBODY", "NO-ONE", 1, LATER).reasons) == 2


def test_the_products_terms_are_judged_at_their_boundaries(house):
    for amount, day, expected in [
        ("0.01", "2026-03-03", "novated"),
        ("0.009", "2026-03-03", "notional"),
        (1, "2026-03-02", "minimum-term"),
        (1, "2028-03-02", "novated"),
        (1, "2028-03-03", "maximum-term"),
        (1, "2026-05-25", "business-day"),
    ]:
        assert outcome(house.trade("ALPHA", "BRAVO", amount, day)) == expected
    products = [house.trade("ALPHA", "BRAVO", 1, day).product for day in ("2026-03-04", "2026-03-05")]
    assert products == ["fx-spot", "fx-forward"]


def test_a_licence_must_apply_on_the_day_and_cover_the_pair(house):
    licences = Licence.objects.filter(member=house["ALPHA"])
    licences.end(TOMORROW)
    assert outcome(house.trade("ALPHA", "BRAVO", 1, LATER)) == "novated"
    licences.end(TODAY)
    assert outcome(house.trade("ALPHA", "BRAVO", 1, LATER)) == "licence"
    key = {"member": house["ALPHA"], "products": "currency"}
    Licence.objects.supersede(TODAY, key, kind="direct", currencies=["EUR", "USD"])
    assert outcome(house.trade("ALPHA", "BRAVO", 1, LATER)) == "novated"
    assert outcome(house.trade("ALPHA", "BRAVO", 1, LATER, pair="GBPUSD")) == "licence"


def test_a_suspension_bars_from_its_first_day(house):
    for code, start in (("ALPHA", TOMORROW), ("CHARLIE", TODAY)):
        Suspension.objects.create(member=house[code], products="currency", valid_from=start, ground="Late")
    assert outcome(house.trade("ALPHA", "BRAVO", 1, LATER)) == "novated"
    assert outcome(house.trade("BRAVO", "CHARLIE", 1, LATER)) == "suspended"


def test_collateral_must_cover_the_requirement_after_the_trade_to_the_cent(house):
    house.trade("ALPHA", "BRAVO", 100 * MILLION, LATER)
    house.admit("DELTA", f"EUR {requirement(house, 'ALPHA') - Decimal('0.01')}")
    house.tick()
    assert outcome(house.trade("DELTA", "BRAVO", 100 * MILLION, LATER)) == "margin"
    house.stage.deposit(house["DELTA"], Decimal("0.01"))
    assert outcome(house.trade("DELTA", "BRAVO", 100 * MILLION, LATER)) == "margin", "not yet confirmed"
    house.tick()
    assert outcome(house.trade("DELTA", "BRAVO", 100 * MILLION, LATER)) == "novated"
    assert outcome(house.trade("BRAVO", "DELTA", 300 * MILLION, LATER)) == "margin"


def test_an_uncovered_trade_that_lowers_the_requirement_passes_only_if_the_parameter_says_so(house):
    house.trade("ALPHA", "BRAVO", 100 * MILLION, LATER)
    house.four_eyes("set-supplementary-margin", pool="ALPHA-OWN", amount=5000 * MILLION)
    assert outcome(house.trade("BRAVO", "ALPHA", MILLION, LATER)) == "margin"
    house.set_parameters(accept_risk_reducing_trades=True)
    assert outcome(house.trade("BRAVO", "ALPHA", MILLION, LATER)) == "novated"
    assert outcome(house.trade("ALPHA", "BRAVO", MILLION, LATER)) == "margin"


def test_a_maximum_amount_may_be_reached_but_not_passed_on_the_next_two_days(house):
    set_maximum(house, "ALPHA", "USD", 112 * MILLION)
    set_maximum(house, "ALPHA", "USD", 0, start=TOMORROW)
    set_maximum(house, "BRAVO", "GBP", 50 * MILLION)
    house.quote(EURUSD="1.12")
    assert outcome(house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-03-04", rate="1.10")) == "novated"
    assert outcome(house.trade("ALPHA", "BRAVO", "0.01", "2026-03-04")) == "maximum-amount"
    assert outcome(house.trade("ALPHA", "BRAVO", 900 * MILLION, "2026-03-05")) == "novated"
    assert outcome(house.trade("CHARLIE", "BRAVO", 50 * MILLION, "2026-03-03", pair="GBPUSD")) == "novated"
    assert outcome(house.trade("CHARLIE", "BRAVO", "0.01", "2026-03-03", pair="GBPUSD")) == "maximum-amount"


def test_a_member_above_its_maximum_may_lower_the_excess_or_leave_it(house):
    house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-03-04")
    set_maximum(house, "ALPHA", "USD", 10 * MILLION)
    assert outcome(house.trade("BRAVO", "ALPHA", MILLION, "2026-03-04")) == "novated"
    assert outcome(house.trade("ALPHA", "BRAVO", MILLION, "2026-03-03")) == "novated"
    assert outcome(house.trade("ALPHA", "BRAVO", 1, "2026-03-04")) == "maximum-amount"


def test_every_failed_criterion_is_reported_with_its_clause(house):
    house.admit("ECHO", "EUR 0", usd=0)
    Licence.objects.filter(member=house["BRAVO"]).end(TODAY)
    Suspension.objects.create(member=house["ECHO"], products="currency", valid_from=TODAY, ground="Late")
    trade = house.trade("ECHO", "BRAVO", MILLION, "2026-03-03", far_rate="1.1", far_value_date="2028-03-04")
    assert {(reason["code"], reason["rule"]) for reason in trade.reasons} == {
        ("licence", "1.2.3 (1) 1"),
        ("suspended", "3.12"),
        ("margin", "1.2.3 (1) 9"),
        ("maximum-amount", "1.2.3 (1) 11"),
        ("maximum-term", "3.1.4.1 (4)"),
        ("business-day", "3.1.4.1 (4)"),
    }
    assert not Transaction.objects.exists()
    assert not CashFlow.objects.exists()


def test_a_member_is_not_told_its_counterpartys_figures_on_any_path(house):
    echo, bravo = house.admit("ECHO", "EUR 1,234.56", usd=7654), house["BRAVO"]
    house.tick()
    trade = house.trade("ECHO", "BRAVO", MILLION, "2026-03-04")
    house.go_to("2026-03-02 23:00")

    def told(member):
        return [
            str(trade.reasons_told_to(member)),
            Notice.objects.get(member=member, subject=f"Trade {trade} was rejected").body,
            str(Report.objects.get(member=member, kind="trade-novation").sections),
        ]

    for text in [*told(echo), str(trade.reasons_for(make_user("operator")))]:
        assert "EUR 1,234.56" in text
        assert "USD 7,654.00" in text
    for text in told(bravo):
        assert "ECHO does not meet the margin criterion." in text
        assert "EUR" not in text
        assert "USD" not in text
