"""Amounts that the house of tests/test_routes.py does not have, and what an explanation says."""

from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from backoffice.access.roles import Role
from backoffice.explaining.addresses import why
from backoffice.explaining.explanation import Explanation, minus, plus
from backoffice.explaining.registry import EXPLAINERS
from backoffice.reports.models import Report
from clearing.defaults.models import Auction, Burden
from clearing.ledger.explanations import booked
from clearing.ledger.models import Entry, Kind
from clearing.lifecycle.models import Cash, IndexChange
from clearing.margin.models import MarginCall
from clearing.payments.models import Payment
from clearing.trades.models import CashFlow
from settlement.models import AlternativePayment, Charge
from tests import defaulting, pledging
from tests.clearing.lifecycle.ceasing import announced_house, converted_house
from tests.explaining import Inquirer, explanation_at
from tests.house import MILLION, money
from tests.reading import rows, words
from tests.settlement.conftest import after_the_failure
from tests.users import make_user, signed_in

pytestmark = pytest.mark.django_db


def staff():
    return make_user(Role.AUDITOR)


def user_of(house, code):
    return make_user(Role.MEMBER_USER, member=house[code])


def opened(user, *figure, **arguments):
    return explanation_at(signed_in(user), why(*figure, **arguments).get_absolute_url())


def status(user, *figure, **arguments):
    return signed_in(user).get(why(*figure, **arguments).get_absolute_url()).status_code


def one_of_each(records, field):
    return [each.get_absolute_url() for each in records.order_by(field, "-pk").distinct(field)]


def test_terms_that_miss_the_amount_say_by_how_much():
    terms = [plus("Due", money("EUR 5.00")), minus("Paid", money("EUR 7.01"))]
    assert Explanation("", money("EUR -2"), "", terms).unexplained == money("EUR 0.01")
    assert not Explanation("", money("EUR 0"), "", terms, floor=True).unexplained


def test_a_margin_call_is_explained_as_it_was_made_whatever_has_happened_since(worked_house):
    house, call = worked_house, MarginCall.objects.filter(assessment__pool__code="ALPHA-OWN").earliest("pk")
    alpha = Inquirer(user_of(house, "ALPHA"), thorough=True)
    assert alpha.faults_at(call.get_absolute_url()) == []
    said = words(opened(alpha.user, call.assessment, "settlement_compensation"))
    # A thousandth of the USD 330m that it pays on Friday, at 1.104.
    assert "EUR 298,913.04" in said
    assert "business days USD 330,000,000.00 Share 0.1 % EUR/USD 1.104 Clause § 3.1.6 (5)" in said
    assert f"Market data {call.assessment.snapshot}" in said
    assert "The lower of the two shortfalls" in words(opened(alpha.user, call.payment))

    house.deposit("ALPHA", 7 * MILLION)
    house.four_eyes("set-supplementary-margin", pool="ALPHA-OWN", amount=1)
    house.quote(EURUSD="1.15")
    fixed = {address: text for address, text in alpha.read.items() if "margin.assessment" in address}
    assert len(fixed) > 20
    assert {address: explanation_at(alpha.client, address).text for address in fixed} == fixed


def test_every_kind_of_report_entry_and_payment_is_explained(worked_house):
    alpha = Inquirer(user_of(worked_house, "ALPHA"))
    own = {"member__code": "ALPHA"}
    assert alpha.faults_at(*one_of_each(Report.objects.filter(**own, day="2026-03-02"), "kind")) == []
    assert {"report/cell", "account/in_favour", "assessment/shortfall"} <= alpha.figures
    for records, field in ((Entry.objects, "cause"), (Payment.objects, "purpose")):
        for record in records.filter(**own).order_by(field, "-pk").distinct(field):
            assert alpha.faults_behind(why(record).get_absolute_url()) == []


def test_a_member_is_told_of_nothing_but_its_own_records_and_a_senseless_question_is_not_found(worked_house):
    alpha, auditor = signed_in(user_of(worked_house, "ALPHA")), signed_in(staff())
    bravo = worked_house["BRAVO"]
    senseless = dict.fromkeys(("currency", "day", "place", "asset", "kind", "section", "unit"), "-9e9<")
    asked = 0
    for (subject, figure), (model, _) in EXPLAINERS.items():
        paths = getattr(model, "member_paths", ())
        records = model.objects.all() if model else None
        if model and hasattr(model, "shown_to"):
            continue
        for path in paths[:1]:
            records = records.filter(**{path: bravo.pk})
        if model and not records.exists():
            continue
        address = f"/why/{subject}/{records.latest('pk').pk if model else 0}/{figure}/"
        assert alpha.get(address, {"currency": "USD", "day": "2026-03-06"}).status_code == 404, address
        assert auditor.get(address, senseless, headers={"HX-Target": "why-content"}).status_code in (200, 404)
        asked += 1
    assert asked > 80


def test_more_terms_cost_no_more_queries_and_the_last_line_has_the_rest(house, monkeypatch):
    client, address = signed_in(user_of(house, "ALPHA")), booked(house["ALPHA"], Kind.COLLATERAL, "EUR")

    def cost():
        with CaptureQueriesContext(connection) as queries:
            response = explanation_at(client, address.get_absolute_url())
        return len(queries), response

    cost()
    few, before = cost()
    for _ in range(4):
        house.deposit("ALPHA", "0.01")
    assert cost()[0] == few
    monkeypatch.setattr("backoffice.explaining.explanation.MOST_TERMS", 3)
    _, after = cost()
    assert len(rows(after)) == 4
    assert rows(after)[-1] == f"+ 2 more {before.context['explanation'].amount + money('EUR 0.01')}"
    assert not after.context["explanation"].unexplained


def test_an_incident_is_explained_down_to_the_payments_in_another_currency():
    house, pages = after_the_failure(), [f"settlement:{each}" for each in ("incident-facts", "aftermath")]
    assert Inquirer(staff()).faults_on(*pages, "settlement:incident", "settlement:failure") == []
    house.own_funds("USD 20,000,000")
    house.four_eyes("step-in", day="2026-03-04", lines='{"USD": {"CHARLIE": "90000000.00"}}')
    house.go_to("2026-03-04 12:00")
    auditor = Inquirer(staff())
    assert auditor.faults_on(*pages, "settlement:incident-measures") == []
    assert {"stepin/own_funds", "drawing/given_amount", "alternativepayment/paid_amount"} <= auditor.figures

    instead, bravo = AlternativePayment.objects.get(), user_of(house, "BRAVO")
    assert rows(opened(bravo, instead, "paid_amount")) == ["Was to receive USD 110,000,000.00", "EUR/USD 1.1"]
    assert status(bravo, instead.step_in.cycle, "funds_own", currency="USD") == 404
    # 0.4 % of USD 220m, at 1.10.
    penalty = words(opened(user_of(house, "ALPHA"), Charge.objects.get(purpose="penalty")))
    assert "EUR -800,000.00" in penalty
    assert "Payment missed USD 220,000,000.00 Penalty rate 0.4 %" in penalty


def test_the_cash_of_events_is_explained_to_its_own_member_only():
    house = converted_house()
    charlie = Inquirer(user_of(house, "CHARLIE"))
    assert charlie.faults_on("lifecycle:event") == []
    reports = Report.objects.filter(
        member=house["CHARLIE"], kind__in=["index-changes", "trade-daily-summary"]
    )
    assert charlie.faults_at(*one_of_each(reports, "kind")) == []
    priced = CashFlow.objects.filter(kind="price", transaction__pool__code="CHARLIE-OWN").first()
    assert charlie.faults_behind(why(priced).get_absolute_url()) == []
    assert "lifecycle.cash" in explanation_at(charlie.client, why(priced).get_absolute_url()).text
    assert {"event/cash", "cash/amount"} <= charlie.figures
    assert not any(code in text for text in charlie.read.values() for code in ("ALPHA", "DELTA-P1"))
    theirs = Cash.objects.filter(event__kind="transfer", transaction__pool__code="DELTA-OWN").first()
    assert status(charlie.user, theirs) == 404


def test_the_preview_of_an_index_change_is_explained():
    house = announced_house()
    alpha = Inquirer(user_of(house, "ALPHA"))
    assert alpha.faults_on("lifecycle:index-change", "lifecycle:index-preview") == []
    assert {"indexchange/before", "indexchange/after", "indexchange/cash"} <= alpha.figures
    change = IndexChange.objects.get()
    assert status(alpha.user, change, "cash", account="BRAVO-P1", currency="EUR") == 404


def test_a_default_is_explained_and_gives_away_no_bid_winner_or_price():
    house, price = defaulting.auctioning_house(), Decimal(-57_654_321)
    auction, auditor = Auction.objects.get(), Inquirer(staff())
    won = defaulting.bid(house, "ALPHA", price)
    defaulting.bid(house, "BRAVO", round(price - auction.unit_margin, -3))
    alpha, bravo, delta = (user_of(house, code) for code in ("ALPHA", "BRAVO", "DELTA"))
    assert [status(each, won, "price") for each in (alpha, bravo, auditor.user)] == [200, 404, 404]
    assert [status(each, auction, "unit_margin") for each in (alpha, auditor.user)] == [404, 200]

    house.go_to("2026-03-03 09:31")
    house.four_eyes("award-auction", auction=auction.pk)
    house.go_to("2026-03-04 11:00")
    assert auditor.faults_on("defaults:case") == []
    house.four_eyes("apply-waterfall", member="DELTA")
    pages = ("defaults:case", "defaults:dues", "defaults:auction", "defaults:account", "lifecycle:event")
    assert auditor.faults_on(*pages) == []
    assert {"waterfall/used", "claim/result", "measure/margin_after", "bid/price"} <= auditor.figures

    burden = Burden.objects.get(member__code="BRAVO")
    assert "auctions put first" in words(opened(auditor.user, burden, "contribution"))
    for user in (bravo, delta):
        inquirer = Inquirer(user)
        assert inquirer.faults_on(*pages) == []
        for entry in Entry.objects.filter(member=user.member).order_by("cause", "-pk").distinct("cause"):
            assert inquirer.faults_behind(why(entry).get_absolute_url()) == []
        said = str(list(inquirer.read.values()))
        assert "entry/amount" in inquirer.figures
        assert not any(mark in said for mark in ("654,321", "ALPHA", "put first", "whole loss"))


def test_a_movement_under_way_shows_what_the_pool_will_have(house):
    pledging.admit_bond(house)
    movement = pledging.ask(house, "deposit", "ALPHA-OWN", coming=(pledging.BUND, MILLION))
    alpha = Inquirer(user_of(house, "ALPHA"))
    assert alpha.faults_at(movement.get_absolute_url()) == []
    assert {"movement/collateral_after", "movement/headroom_after"} <= alpha.figures
