import re
from datetime import time
from decimal import Decimal
from functools import partial

import pytest
from django.core.exceptions import PermissionDenied

from backoffice.notices import alerts
from backoffice.notices.models import Alert, Notice
from backoffice.rules.in_force import parameters_on
from backoffice.rules.overview import standings
from members.circulars import consulting
from members.circulars.models import Circular
from members.models import SwapLine
from members.swap_lines import use_of_lines
from members.terms import licensed_members
from rulebook.errors import Refused
from tests.governance import CODES, administrator, approved, firm, person, six_members
from tests.members.office import Office, day
from tests.parameters import set_parameters
from tests.racing import race
from tests.users import api_client, make_user, signed_in

MILLION = 1_000_000


@pytest.fixture
def office(db):
    """On Monday 2026-03-02."""
    return six_members()


def change(office, name, value, **more):
    approved("change-parameter", office.now, name=name, value=value, **more)
    return Circular.objects.first()


def emergency(office, name, value):
    approved("adopt-emergency-resolution", office.now, name=name, value=value, conditions="Markets are shut")
    return Circular.objects.first()


def act(office, action, circular, **more):
    approved(action, office.now, circular=circular.pk, **{"explanation": "As decided"} | more)
    circular.refresh_from_db()


def values(name, *days):
    return [getattr(parameters_on(day(each)), name) for each in days]


def spokesperson(office, code, role="member"):
    return consulting.appoint(person(firm(code), role), actor=administrator(firm(code)), now=office.now).user


def respond(office, circular, user, kind="prolongation", text=""):
    return consulting.respond(circular, kind=kind, text=text, actor=user, now=office.now)


def dollar_lines(office, when):
    office.go_to(when)
    office.do_chores()
    uses = use_of_lines(licensed_members(office.today), office.today)
    return [each.amount.amount / MILLION for each in uses if each.amount.currency == "USD"]


def open_alerts(office):
    office.do_chores()
    return list(Alert.objects.filter(cleared_at=None))


def test_a_house_without_a_licensed_member_sets_even_a_special_provision_at_once(db):
    office = Office()
    office.firm("APPLICANT")
    assert change(office, "swap_line_usd", "5") is None
    assert values("swap_line_usd", "2026-03-02") == [5]
    for name, value, start in (("fx_spot_days", "3", "2026-03-01"), ("cls_cut_off", "07:45", "2026-03-02")):
        with pytest.raises(Refused, match="The earliest day is"):
            change(office, name, value, valid_from=start)


def test_a_change_is_published_to_every_member_and_applies_after_fifteen_business_days(office):
    circular = change(office, "fx_spot_days", "3", explanation="The market has moved on.")
    assert (circular.number, circular.kind) == ("001/2026", "ordinary")
    assert values("fx_spot_days", "2026-03-23", "2026-03-24") == [2, 3]
    notices = Notice.objects.filter(subject=str(circular), body__contains="The market has moved on.")
    assert sorted(each.member.code for each in notices) == list(CODES)
    assert change(office, "fx_maximum_years", "3").number == "002/2026"


@pytest.mark.parametrize(
    ("name", "start", "earliest"),
    [("fx_spot_days", "2026-03-23", "03-24"), ("swap_line_usd", "2026-04-27", "04-28")],
)
def test_page_api_and_admin_all_refuse_too_short_a_notice(office, name, start, earliest):
    """The consultation ends on 2 April, and the 15 days run from the Tuesday after Easter to 27 April."""
    fields = {"name": name, "value": "3", "valid_from": start}
    browser, form = signed_in(office.risk), fields | {"request-reason": "Soon"}
    request = {"action": "change-parameter", "arguments": fields, "reason": "Soon"}
    for response in (
        browser.post("/approvals/ask/change-parameter/", form),
        browser.post("/admin/rules/parametervalue/add/", form),
        api_client(office.risk).post("/api/v1/requests/", request),
    ):
        assert f"The earliest day is 2026-{earliest}" in response.text


def test_the_notice_runs_from_the_approval(office):
    asked = [
        office.ask("change-parameter", name=name, value="3", valid_from=start)
        for name, start in (("fx_spot_days", "2026-03-24"), ("fx_maximum_years", ""))
    ]
    office.go_to("2026-03-03")
    assert [office.approve(each).status for each in asked] == ["returned", "approved"]
    assert Circular.objects.get().effective_on == day("2026-03-25")


def test_a_parameter_has_one_change_under_way_and_a_withdrawal_leaves_it_as_it_was(office):
    set_parameters(office.today, fx_spot_days=4)
    with pytest.raises(Refused, match="is 4 already"):
        change(office, "fx_spot_days", "4")
    circular = change(office, "fx_spot_days", "3")
    with pytest.raises(Refused, match="Withdraw it first"):
        change(office, "fx_spot_days", "5")
    act(office, "withdraw-circular", circular)
    assert values("fx_spot_days", "2026-03-24") == [4]
    assert not any(each.scheduled for each in standings(office.today))

    again = change(office, "fx_spot_days", "5")
    office.go_to("2026-03-24")
    with pytest.raises(Refused, match="no longer under notice"):
        act(office, "withdraw-circular", again)


def test_only_a_spokesperson_comments_until_the_consultations_last_day(office):
    circular, alpha = change(office, "penalty_rate", "0.005"), firm("ALPHA")
    with pytest.raises(Refused, match="Only a spokesperson"):
        respond(office, circular, administrator(alpha), "comment", "No")
    with pytest.raises(PermissionDenied):
        consulting.appoint(person(firm("BRAVO")), actor=administrator(alpha), now=office.now)
    appointment = api_client(administrator(alpha)).post(
        "/api/v1/spokespeople/", {"user": person(alpha).username}
    )

    office.go_to("2026-04-02")
    address, client = f"/api/v1/circulars/{circular.pk}/respond/", api_client(person(alpha))
    assert "Write your comment" in client.post(address, {"kind": "comment"}).text
    assert client.post(address, {"kind": "comment", "text": "Too high"}).json()["member"] == "ALPHA"
    office.go_to("2026-04-03")
    assert "no open consultation" in client.post(address, {"kind": "prolongation"}).text
    signed_in(administrator(alpha)).post(f"/circulars/spokespeople/{appointment.json()['id']}/discharge/")
    assert "administrator or one of its" in client.post(address, {"kind": "objection", "text": "No"}).text


def test_a_comment_and_its_answer_stay_between_the_firm_and_the_house(office):
    circular = change(office, "penalty_rate", "0.005")
    alpha = firm("ALPHA")
    signed_in(administrator(alpha)).post("/circulars/spokespeople/appoint/", {"user": person(alpha).pk})
    signed_in(person(alpha)).post(
        f"/circulars/{circular.pk}/respond/", {"kind": "comment", "text": "<b>Too high"}
    )
    comment = circular.responses.get()
    assert len(open_alerts(office)) == 1
    signed_in(office.risk).post(f"/circulars/responses/{comment.pk}/answer/", {"answer": "We keep it"})
    assert open_alerts(office) == []
    for user, seen in ((person(firm("ALPHA")), 2), (office.risk, 2), (person(firm("BRAVO")), 0)):
        page = signed_in(user).get(circular.get_absolute_url()).text
        assert len(set(re.findall("&lt;b&gt;Too high|We keep it", page))) == seen


def test_the_third_firms_request_prolongs_the_notice_to_three_months(office):
    circular = change(office, "penalty_rate", "0.005")
    for code in CODES[:2]:
        respond(office, circular, spokesperson(office, code))
    with pytest.raises(Refused, match="said so already"):
        respond(office, circular, spokesperson(office, "ALPHA", "second"))
    old, new = Decimal("0.004"), Decimal("0.005")
    assert values("penalty_rate", "2026-04-27", "2026-04-28") == [old, new]

    for code in CODES[2:4]:
        respond(office, circular, spokesperson(office, code))
    assert values("penalty_rate", "2026-04-28", "2026-07-02", "2026-07-03") == [old, old, new]
    assert Notice.objects.filter(subject__startswith="Notice prolonged").count() == 6


@pytest.mark.django_db(transaction=True)
def test_requests_that_arrive_at_once_prolong_once(office):
    circular = change(office, "penalty_rate", "0.005")
    users = [spokesperson(office, code) for code in CODES[:4]]
    race(*(partial(respond, office, Circular.objects.get(), user) for user in users))
    assert [each.title for each in circular.supplements.all()] == ["Notice prolonged"]


def test_no_change_may_rely_on_one_that_members_could_put_off(office):
    change(office, "fix_time", "06:00")
    with pytest.raises(Refused, match="if the change that is in consultation were put off"):
        change(office, "cls_cut_off", "06:30", valid_from="2026-05-04")


def test_a_change_on_which_another_relies_is_not_withdrawn(office):
    pay_out = change(office, "cls_pay_out", "12:00")
    change(office, "cls_cut_off", "11:00")
    with pytest.raises(Refused, match="would no longer come before"):
        act(office, "withdraw-circular", pay_out)


def test_an_amended_version_gets_a_new_notice_and_no_new_consultation(office):
    circular, silent = change(office, "swap_line_usd", 400 * MILLION), change(office, "swap_line_gbp", 1)
    respond(office, circular, spokesperson(office, "ALPHA"), "comment", "300m would do")
    with pytest.raises(Refused, match="whose consultation has ended"):
        act(office, "amend-circular", circular, value=300 * MILLION)
    office.go_to("2026-04-10")
    with pytest.raises(Refused, match="Nobody has commented"):
        act(office, "amend-circular", silent, value=2)
    act(office, "amend-circular", circular, value=300 * MILLION)
    # The 15 days from 13 April skip 1 May, and end on 4 May.
    assert values("swap_line_usd", "2026-05-04", "2026-05-05") == [250 * MILLION, 300 * MILLION]
    assert circular.state(office.today) == "under notice"


def test_an_objection_alerts_the_house_and_does_not_stop_the_change(office):
    circular = change(office, "fx_spot_days", "3")
    respond(office, circular, administrator(firm("ALPHA")), "objection", "We do not accept this")
    assert "objections" in open_alerts(office)[0].title
    office.go_to("2026-03-24")
    with pytest.raises(Refused, match="only while it is under notice"):
        respond(office, circular, administrator(firm("BRAVO")), "objection", "Nor do we")
    with pytest.raises(Refused, match="Only a licensed member"):
        respond(office, circular, administrator(office.firm("APPLICANT")), "objection", "Nor do we")
    assert values("fx_spot_days", "2026-03-24") == [3]


def test_standard_swap_lines_follow_the_new_amount_and_an_agreed_one_stays(office):
    SwapLine.objects.supersede(
        office.today, {"member": firm("ALPHA"), "currency": "USD"}, amount=50 * MILLION
    )
    change(office, "swap_line_usd", 300 * MILLION)
    assert dollar_lines(office, "2026-04-27") == [50, 250, 250, 250, 250, 250]
    assert dollar_lines(office, "2026-04-28") == [50, 300, 300, 300, 300, 300]
    office.do_chores()
    assert Notice.objects.filter(subject__startswith="In force").count() == 6


def test_an_emergency_resolution_applies_at_once_and_stays_in_sight_until_it_is_ratified(office):
    resolution = emergency(office, "penalty_rate", "0")
    assert values("penalty_rate", "2026-03-01", "2026-03-02") == [Decimal("0.004"), 0]
    (alert,) = open_alerts(office)
    alerts.dismiss(alert, note="Seen", actor=make_user("operator"), now=office.now)
    portal = partial(signed_in(person(firm("ALPHA"))).get, "/circulars/pending/")
    assert (len(open_alerts(office)), "Not yet ratified" in portal().text) == (1, True)
    with pytest.raises(Refused, match="ratified or revoked first"):
        change(office, "penalty_rate", "0.001")

    ratify = partial(act, office, "ratify-emergency-resolution", resolution, reference="Minute 4")
    with pytest.raises(Refused, match="must lie between"):
        ratify(decided_on="2026-03-03")
    ratify(decided_on="2026-03-02")
    assert (open_alerts(office), portal().text.strip()) == ([], "")


def test_revoking_a_resolution_brings_back_the_former_value_from_then_on(office):
    pending = change(office, "swap_line_usd", 300 * MILLION)
    resolution = emergency(office, "swap_line_usd", 500 * MILLION)
    assert Circular.objects.get(pk=pending.pk).status == "withdrawn"
    assert set(dollar_lines(office, "2026-03-02")) == {500}
    office.go_to("2026-03-04")
    act(office, "revoke-emergency-resolution", resolution)
    amounts = values("swap_line_usd", "2026-03-03", "2026-03-04", "2026-04-28")
    assert [each / MILLION for each in amounts] == [500, 250, 250]
    assert (set(dollar_lines(office, "2026-03-04")), open_alerts(office)) == ({250}, [])


def test_a_resolution_overtakes_a_time_that_was_to_change_tomorrow(office):
    change(office, "cls_cut_off", "07:40")
    office.go_to("2026-03-23")
    assert emergency(office, "cls_cut_off", "07:45").old_value == "07:30"
    assert Circular.objects.last().status == "withdrawn"


def test_a_resolution_moves_a_time_from_tomorrow_and_never_the_notice_periods(office):
    emergency(office, "cls_cut_off", "07:45")
    assert values("cls_cut_off", "2026-03-02", "2026-03-03") == [time(7, 30), time(7, 45)]
    with pytest.raises(Refused, match="the way in which rules are changed"):
        emergency(office, "rule_notice_days", "1")
