import pytest

from backoffice.notices.models import Notice
from backoffice.rules.overview import standings
from members.circulars.models import Circular
from members.models import SwapLine
from rulebook.errors import Refused
from tests.governance import CODES, administrator, firm
from tests.members.circulars.changing import MILLION, act, change, dollar_lines, open_alerts, respond, values
from tests.members.office import Office, day
from tests.parameters import set_parameters
from tests.users import api_client, signed_in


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
