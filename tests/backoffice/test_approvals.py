import re
from datetime import date, time
from functools import partial

import pytest
from django.core.exceptions import PermissionDenied
from django.db import DatabaseError, transaction

from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from backoffice.approvals.models import Request
from backoffice.audit.models import AuditEntry
from backoffice.rules.in_force import parameters_on
from backoffice.rules.models import ParameterValue
from rulebook.errors import Refused
from tests.house import at
from tests.racing import race
from tests.users import api_client, make_user, signed_in

CHANGE = {"name": "cls_cut_off", "value": "07:45", "valid_from": "2026-03-10"}
ASK = "/approvals/ask/change-parameter/"


@pytest.fixture
def ask(risk, now):
    def ask(maker=risk, **other):
        return four_eyes.ask("change-parameter", CHANGE | other, reason="CLS moved", maker=maker, now=now)

    return ask


def cut_off():
    return parameters_on(date(2026, 3, 10)).cls_cut_off


def previewed(client, form):
    return {"previewed": re.search(r'name="previewed" value="(\w+)"', client.post(ASK, form).text)[1]}


def test_a_change_is_made_on_approval_and_audited_with_before_and_after(ask, approver, now):
    request = ask()
    assert cut_off() == time(7, 30)
    four_eyes.approve(request.pk, approver=approver, now=now)
    assert cut_off() == time(7, 45)
    entry = AuditEntry.objects.get(action="change-parameter")
    assert (entry.actor, entry.changes) == (approver, [("CLS cut-off", "07:30", "07:45")])
    assert "<strong>07:45</strong> from 2026-03-10" in signed_in(approver).get("/parameters/").text


def test_a_change_through_the_page_or_the_api_is_only_ever_pending(risk):
    form, client = CHANGE | {"request-reason": "CLS moved"}, signed_in(risk)
    client.post(ASK, form | previewed(client, form))
    api_client(risk).post(
        "/api/v1/requests/", {"action": "change-parameter", "arguments": CHANGE, "reason": "So"}
    )
    assert [request.status for request in Request.objects.all()] == ["pending", "pending"]
    assert not ParameterValue.objects.exists()


def test_what_was_edited_after_the_preview_is_previewed_again(risk):
    form, client = CHANGE | {"request-reason": "CLS moved"}, signed_in(risk)
    response = client.post(ASK, form | previewed(client, form) | {"value": "07:50"})
    assert "CLS cut-off: 07:50" in response.text
    assert not Request.objects.exists()


def test_a_refusal_is_shown_on_the_form(risk):
    response = signed_in(risk).post(ASK, CHANGE | {"value": "11:00", "request-reason": "Why not"})
    assert "would no longer come before" in response.text


@pytest.mark.parametrize("value", [True, [["2026-03-10"]], {"a": 1}, 20260310, "9999-12-31"])
def test_an_argument_of_the_wrong_kind_is_refused_by_name(risk, value):
    body = {"action": "change-parameter", "arguments": CHANGE | {"valid_from": value}, "reason": "So"}
    response = api_client(risk).post("/api/v1/requests/", body)
    assert response.status_code in (400, 422)
    assert re.search("valid_from|Applies from", response.json()["error"]["message"])


def test_a_maker_never_approves_whatever_their_roles(ask, now):
    both = make_user(Role.RISK, Role.APPROVER)
    request = ask(both)
    with pytest.raises(Refused, match="someone else"):
        four_eyes.approve(request.pk, approver=both, now=now)
    assert api_client(both).post(f"/api/v1/requests/{request.pk}/approve/").status_code == 422
    with pytest.raises(DatabaseError, match="four_eyes"), transaction.atomic():
        Request.objects.update(status="approved", decided_by=both)


def test_an_auditor_can_neither_ask_nor_withdraw(ask, now):
    auditor = make_user(Role.AUDITOR)
    with pytest.raises(PermissionDenied):
        ask(auditor)
    with pytest.raises(Refused, match="Only its maker"):
        four_eyes.withdraw(ask().pk, actor=auditor, now=now)


@pytest.mark.django_db(transaction=True)
def test_two_approvals_at_once_make_one_change(ask, approver, now):
    approve = partial(four_eyes.approve, ask().pk, now=now)
    second = make_user(Role.APPROVER, username="second")
    outcomes = race(partial(approve, approver=approver), partial(approve, approver=second))
    assert sorted(type(outcome).__name__ for outcome in outcomes) == ["Refused", "Request"]
    assert ParameterValue.objects.count() == 1


def test_a_request_goes_back_if_its_facts_have_changed(ask, approver, now):
    first, second = ask(), ask(value="07:50")
    four_eyes.approve(first.pk, approver=approver, now=now)
    assert four_eyes.approve(second.pk, approver=approver, now=now).status == "returned"
    assert cut_off() == time(7, 45)


def test_a_request_goes_back_if_its_maker_has_lost_the_right(ask, risk, approver, now):
    request = ask()
    risk.is_active = False
    risk.save()
    assert four_eyes.approve(request.pk, approver=approver, now=now).status == "returned"


def test_a_request_expires_at_the_end_of_the_next_business_day(ask, approver):
    swept, late = ask(), ask()
    four_eyes.expire(at("2026-03-03 22:59"))
    assert four_eyes.approve(late.pk, approver=approver, now=at("2026-03-03 23:00")).status == "expired"
    assert Request.objects.get(pk=swept.pk).status == "pending"
    four_eyes.expire(at("2026-03-03 23:00"))
    assert Request.objects.get(pk=swept.pk).status == "expired"


def test_a_rejection_needs_a_reason_and_a_stale_form_changes_nothing(ask, approver):
    address, client = ask().get_absolute_url(), signed_in(approver)
    assert "required" in client.post(f"{address}reject/", {"note": " "}).text
    client.post(f"{address}reject/", {"note": "Not agreed"})
    assert "already rejected" in client.post(f"{address}approve/").text
    assert cut_off() == time(7, 30)


@pytest.mark.parametrize("model", [Request, AuditEntry])
def test_the_database_keeps_requests_and_the_audit_trail_as_they_are(ask, model):
    ask()
    for rewrite in (partial(model.objects.update, reason="Other"), model.objects.all().delete):
        with pytest.raises(DatabaseError), transaction.atomic():
            rewrite()
