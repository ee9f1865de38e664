import re
from decimal import Decimal
from functools import partial

import pytest
from django.core.exceptions import PermissionDenied

from backoffice.notices.models import Notice
from members.circulars import consulting
from members.circulars.models import Circular
from rulebook.errors import Refused
from tests.governance import CODES, administrator, firm, person
from tests.members.circulars.changing import (
    MILLION,
    act,
    change,
    open_alerts,
    respond,
    spokesperson,
    values,
)
from tests.racing import race
from tests.users import api_client, signed_in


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
