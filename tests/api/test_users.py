import pytest

from backoffice.access.roles import Right, Role
from backoffice.api.models import FirstAnswer
from tests.members.office import Office
from tests.users import api_client, make_user

ADA = {"username": "ada", "name": "Ada", "email": "ada@alpha.example", "role": "member-user"}
TOKEN = {"name": "Treasury", "rights": ["read"], "days": 30}


@pytest.fixture
def administrator(db):
    return make_user(Role.MEMBER_ADMINISTRATOR, member=Office().firm("ALPHA"))


def test_an_administrator_takes_a_user_and_a_token_through_their_life(administrator, client):
    post = api_client(administrator).post
    ada = post("/api/v1/users/", ADA).json()
    assert (ada["member"], ada["roles"], ada["state"]) == ("ALPHA", ["member-user"], "invited")
    assert post("/api/v1/users/", ADA).status_code == 422
    address = f"/api/v1/users/{ada['id']}/"

    first, again = (
        post(f"{address}tokens/", TOKEN, headers={"Idempotency-Key": "k"}).json() for _ in range(2)
    )
    assert again == first | {"secret": None}
    assert first["secret"] not in str(FirstAnswer.objects.get().body)
    bearer = {"Authorization": f"Bearer {first['secret']}"}
    assert client.get("/api/v1/notices/", headers=bearer).status_code == 200
    assert post(f"/api/v1/tokens/{first['token']['id']}/revoke/").json()["state"] == "revoked"
    assert client.get("/api/v1/notices/", headers=bearer).status_code == 401

    assert post(f"{address}deactivate/", {"reason": "On leave"}).json()["state"] == "deactivated"
    back = post(f"{address}role/", {"role": "member-administrator"}).json()
    assert (back["state"], back["roles"]) == ("invited", ["member-administrator"])
    assert post(f"{address}reset/", {"reason": "Lost phone"}).status_code == 200


def test_a_token_issues_none_that_may_do_more(administrator):
    narrow = api_client(administrator, [Right.READ, Right.MANAGE_FIRM_ACCESS])
    address = f"/api/v1/users/{administrator.pk}/tokens/"
    assert narrow.post(address, TOKEN | {"rights": ["read", "act-for-firm"]}).status_code == 422
    assert narrow.post(address, TOKEN).status_code == 201
