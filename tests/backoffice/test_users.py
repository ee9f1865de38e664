import re
from io import StringIO

import pytest
from django.core.exceptions import PermissionDenied
from django.core.management import CommandError, call_command
from django.test import Client

from backoffice.access import tokens, users
from backoffice.access.models import Token, User
from backoffice.access.roles import Right, Role
from backoffice.approvals import four_eyes
from backoffice.notices import mail
from rulebook.errors import Refused
from tests.users import PASSWORD, api_client, make_user, signed_in

ADA = {"username": "ada", "name": "Ada", "email": "ada@example.com"}


@pytest.fixture
def clerk(now):
    return make_user(Role.LICENCE_ADMINISTRATOR, username="clerk")


@pytest.fixture
def administrator(firms):
    return make_user(Role.MEMBER_ADMINISTRATOR, member=firms[0])


@pytest.fixture
def ask(clerk, now):
    return lambda action, **arguments: four_eyes.ask(action, arguments, reason="Hired", maker=clerk, now=now)


def choose_password(text, password=PASSWORD):
    client = Client()
    form = client.get(re.search(r"/accounts/welcome/\S+", text)[0], follow=True)
    chosen = {"new_password1": password, "new_password2": password}
    return client.post(form.request["PATH_INFO"], chosen, follow=True).text


def test_a_staff_user_exists_only_after_approval_and_chooses_a_password_once(ask, approver, now, mailoutbox):
    request = ask("add-user", **ADA, roles=["operator"])
    mail.send_waiting(now)
    assert (User.objects.filter(username="ada").exists(), mailoutbox) == (False, [])

    four_eyes.approve(request.pk, approver=approver, now=now)
    mail.send_waiting(now)
    assert "too short" in choose_password(mailoutbox[0].body, "short")
    assert "Your password is set" in choose_password(mailoutbox[0].body)
    assert "no longer works" in choose_password(mailoutbox[0].body, "another long password")
    ada = User.objects.get(username="ada")
    assert (ada.roles, ada.check_password(PASSWORD)) == (["operator"], True)


def test_nobody_approves_a_grant_to_themselves(ask, approver, now):
    request = ask("change-roles", user=approver.username, roles=["approver", "operator"])
    with pytest.raises(Refused, match="about you"):
        four_eyes.approve(request.pk, approver=approver, now=now)
    four_eyes.approve(request.pk, approver=make_user(Role.APPROVER, username="second"), now=now)
    assert User.objects.get(pk=approver.pk).may(Right.OPERATE)


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        ({"username": "CLERK"}, "username is taken"),
        ({"email": "Clerk@example.com"}, "has this mail address"),
        ({"email": ""}, "needs a mail address"),
        ({"roles": ["operator", "bank"]}, "roles of both"),
        ({"roles": ["member-user"]}, "valid choice"),
    ],
)
def test_a_user_that_does_not_fit_is_refused(ask, other, cause):
    with pytest.raises(Refused, match=cause):
        ask("add-user", **ADA | {"roles": ["operator"]} | other)


def test_the_house_keeps_an_approver_and_a_licence_administrator(ask, clerk, approver, now):
    with pytest.raises(Refused, match="last approver"):
        users.deactivate(approver, reason="Left", actor=clerk, now=now)
    with pytest.raises(Refused, match="last licence administrator"):
        ask("change-roles", user=clerk.username, roles=["auditor"])


def test_staff_add_only_a_firms_first_administrator(firms, clerk):
    client, address = signed_in(clerk), "/users/add-administrator/"
    client.post(address, ADA | {"member": "ALPHA"})
    assert firms[0].users.get().roles == ["member-administrator"]
    second = {"username": "ben", "name": "Ben", "email": "ben@example.com", "member": "ALPHA"}
    assert "first administrator, who adds" in client.post(address, second).text


def test_a_firms_administrator_adds_only_member_users_to_that_firm(firms, administrator, now):
    client = signed_in(administrator)
    assert "valid choice" in client.post("/users/add/", ADA | {"role": "operator"}).text
    client.post("/users/add/", ADA | {"role": "member-user", "member": "BRAVO"})
    assert User.objects.get(username="ada").member == firms[0]
    with pytest.raises(PermissionDenied):
        users.deactivate(
            make_user(Role.MEMBER_USER, member=firms[1]), reason="", actor=administrator, now=now
        )


@pytest.mark.parametrize("step", ["deactivate", "reset"])
def test_deactivating_or_resetting_ends_logins_and_tokens(administrator, step):
    user = make_user(Role.MEMBER_USER, member=administrator.member)
    browser, program = signed_in(user), api_client(user)
    signed_in(administrator).post(f"/users/{user.pk}/{step}/", {"reason": "Lost a laptop"})
    signed_in(administrator).post(f"/users/{user.pk}/role/", {"role": "member-user"})
    assert User.objects.get(pk=user.pk).is_active
    assert (browser.get("/").status_code, program.get("/api/v1/notices/").status_code) == (302, 401)


def test_a_token_is_shown_once_stored_as_a_hash_and_can_be_revoked(administrator):
    client, page = signed_in(administrator), administrator.get_absolute_url()
    issued = client.post(f"{page}token/", {"name": "Treasury", "rights": ["read"], "days": 30})
    secret = re.search(r"clh_[\w-]+", issued.text)[0]
    assert secret not in client.get(page).text + str(Token.objects.values().get())

    def status():
        return Client().get("/api/v1/notices/", headers={"Authorization": f"Bearer {secret}"}).status_code

    assert status() == 200
    client.post(f"/users/tokens/{Token.objects.get().pk}/revoke/")
    assert status() == 401


def test_staff_issue_tokens_for_machines_but_not_for_other_people(clerk, approver, administrator, now):
    def issue(owner, right):
        return tokens.issue(owner, name="Feed", rights=[right], days=1, actor=clerk, now=now)

    source = make_user(Role.TRADE_SOURCE)
    assert tokens.bearer_of(issue(source, Right.SUBMIT_TRADES)[1]) == source
    for owner, right in ((approver, Right.APPROVE), (administrator, Right.READ), (source, Right.OPERATE)):
        with pytest.raises(Refused):
            issue(owner, right)


def test_the_first_users_are_created_only_in_an_empty_house(now):
    arguments = ["--administrator", *ADA.values(), "--approver", "ben", "Ben"]
    with pytest.raises(CommandError, match="has this mail address"):
        call_command("first_users", *arguments, ADA["email"])
    output = StringIO()
    call_command("first_users", *arguments, "ben@example.com", stdout=output)
    assert dict(User.objects.values_list("username", "roles")) == {
        "ada": ["licence-administrator"],
        "ben": ["approver"],
    }
    assert "Your password is set" in choose_password(output.getvalue())
    with pytest.raises(CommandError, match="already has users"):
        call_command("first_users", *arguments, "ben@example.com")
