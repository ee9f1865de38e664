from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied

from backoffice.approvals import four_eyes
from members import figures
from members.exposure import exposures
from members.models import Member
from members.swap_lines import totals, use_of_lines
from members.terms import MaximumAmounts
from rulebook.errors import Refused
from tests.members.office import day

USD = {"member": "ALPHA", "currency": "USD"}
MILLION = Decimal(1_000_000)


def maximum(member, when):
    return MaximumAmounts([member.pk], day(when)).on(day(when), member.pk, "USD").amount / MILLION


def test_an_increase_applies_at_once(office, alpha):
    office.change("change-maximum-amount", **USD, amount=600 * MILLION)
    assert maximum(alpha, "2026-03-02") == 600


def test_a_cut_needs_three_months_of_notice(office, alpha):
    office.go_to("2026-11-30")
    with pytest.raises(Refused, match="from 2027-02-28 at the earliest"):
        office.ask("change-maximum-amount", **USD, amount=400 * MILLION, valid_from="2027-02-27")
    office.change("change-maximum-amount", **USD, amount=400 * MILLION, valid_from="2027-02-28")

    assert [maximum(alpha, "2027-02-27"), maximum(alpha, "2027-02-28")] == [500, 400]
    assert alpha.notices.get().subject == "ALPHA: maximum amount of USD 400,000,000.00 from 2027-02-28"


def test_notice_runs_from_approval_since_only_then_is_the_member_told(office, alpha):
    request = office.ask("change-maximum-amount", **USD, amount=0, valid_from="2026-06-02")
    office.go_to("2026-03-03")
    request = office.approve(request)
    assert request.status == "returned"
    assert "2026-06-03" in request.decision_note


def test_exceptional_circumstances_allow_a_cut_at_once_and_stay_on_record(office, alpha):
    office.change("change-maximum-amount", **USD, amount=0, exceptional_circumstances="Bank run")
    assert maximum(alpha, "2026-03-02") == 0
    assert alpha.maximum_amounts.on(office.today).get(currency="USD").exceptional_circumstances == "Bank run"
    assert "Bank run" in alpha.notices.get().body


def test_an_announced_increase_cannot_be_taken_back_without_notice(office, alpha):
    office.change("change-maximum-amount", **USD, amount=900 * MILLION, valid_from="2026-04-01")
    with pytest.raises(Refused, match="A cut needs 3 months"):
        office.ask("change-maximum-amount", **USD, amount=600 * MILLION)


def test_an_increase_says_which_planned_cut_it_replaces(office, alpha):
    office.change("change-maximum-amount", **USD, amount=MILLION, valid_from="2026-07-01")
    request = office.change("change-maximum-amount", **USD, amount=600 * MILLION)
    assert request.preview["notes"] == ["This replaces the change to USD 1,000,000.00 from 2026-07-01."]
    assert maximum(alpha, "2026-07-01") == 600


def test_of_two_requests_on_the_same_amount_the_second_goes_back(office, alpha):
    first, second = (office.ask("change-maximum-amount", **USD, amount=each * MILLION) for each in (600, 700))
    assert [office.approve(first).status, office.approve(second).status] == ["approved", "returned"]


def test_only_risk_managers_ask_for_limits(office, alpha):
    arguments = USD | {"amount": "1", "valid_from": "2027-01-04"}
    with pytest.raises(PermissionDenied):
        four_eyes.ask(
            "change-maximum-amount", arguments, reason="Why not", maker=office.clerk, now=office.now
        )


def test_a_swap_line_never_outlives_the_licence(office, alpha):
    office.change("terminate-licence", member="ALPHA", products="currency", valid_from="2026-04-01")
    office.change("change-swap-line", **USD, amount=300 * MILLION)
    assert alpha.swap_lines.on(office.today).get(currency="USD").valid_to == day("2026-04-01")
    with pytest.raises(Refused, match="goes with a currency licence"):
        office.ask("change-swap-line", **USD, amount=MILLION, valid_from="2026-04-01")


def test_what_is_free_adds_up_line_by_line(office, alpha, monkeypatch):
    beta, _ = office.member("BETA"), office.member("GAMMA")
    office.change("terminate-licence", member="BETA", products="currency")
    drawn = {(alpha.pk, "USD"): 100 * MILLION, (beta.pk, "USD"): 30 * MILLION}
    monkeypatch.setattr(figures.drawn, "provider", lambda _: drawn)

    dollars, pounds = totals(use_of_lines(Member.objects.all(), office.today))
    assert [each.amount / MILLION for each in (dollars.amount, dollars.drawn, dollars.free)] == [
        500,
        130,
        400,
    ]
    assert str(pounds.free) == "GBP 200,000,000.00"


def test_exposure_to_a_bank_is_that_of_the_members_who_share_it(office, alpha, monkeypatch):
    beta, _ = office.member("BETA"), office.member("GAMMA", office.bank("SOUTH"))
    projected = {(alpha.pk, "USD"): 70 * MILLION, (beta.pk, "USD"): 5 * MILLION}
    monkeypatch.setattr(figures.exposure, "provider", lambda _: projected)
    office.change("change-bank-limit", bank="NORTH", currency="USD", amount=900 * MILLION)

    north = next(
        each for each in exposures(office.today) if (each.bank, each.currency) == (office.north, "USD")
    )
    assert [share.member for share in north.shares] == [alpha, beta]
    assert (north.maximum.amount, north.projected.amount) == (1000 * MILLION, 75 * MILLION)
    assert north.is_over_limit


def test_an_approver_sees_that_an_increase_passes_the_limit_of_the_bank(office, alpha):
    office.change("change-bank-limit", bank="NORTH", currency="USD", amount=550 * MILLION)
    request = office.ask("change-maximum-amount", **USD, amount=600 * MILLION)
    assert request.preview["notes"] == [
        "The maximum amounts at North Bank would pass its limit by USD 50,000,000.00."
    ]


@pytest.mark.parametrize(
    ("again_from", "lines"), [("2026-03-16", [300, 250, 250]), ("2026-05-04", [300, 0, 250])]
)
def test_swap_lines_follow_a_licence_that_ends_and_is_granted_again(office, alpha, again_from, lines):
    office.change("terminate-licence", member="ALPHA", products="currency", valid_from="2026-04-01")
    office.change("change-swap-line", **USD, amount=300 * MILLION)
    application = office.apply(alpha)
    office.prepare(application, accounts=())
    office.change("grant-licence", application=application.pk, valid_from=again_from)

    dollars = alpha.swap_lines.filter(currency="USD")
    days = ("2026-03-10", "2026-04-15", "2026-05-15")
    assert [sum(line.amount for line in dollars.on(day(each))) / MILLION for each in days] == lines


def test_a_line_changed_before_a_gap_in_the_licence_stays_out_of_it(office, alpha):
    office.change("terminate-licence", member="ALPHA", products="currency", valid_from="2026-04-01")
    application = office.apply(alpha)
    office.prepare(application, accounts=())
    office.change("grant-licence", application=application.pk, valid_from="2026-05-04")
    office.change("change-swap-line", **USD, amount=300 * MILLION)

    lines = alpha.swap_lines.from_day(office.today).filter(currency="USD")
    assert [line.period for line in lines] == ["from 2026-03-02 to 2026-03-31", "from 2026-05-04"]
