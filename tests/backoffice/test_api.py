from datetime import timedelta
from functools import partial

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import path
from django.utils import timezone
from rest_framework.response import Response
from rest_framework.views import APIView

from backoffice import urls
from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint, UploadEndpoint
from backoffice.approvals.models import Request
from backoffice.notices.alerts import raise_alert
from backoffice.notices.models import Alert
from rulebook.errors import Conflict, MissingMarketData, Refused, Unreadable
from tests.racing import race
from tests.users import api_client, signed_in

CHANGE = {"name": "fx_spot_days", "value": 3, "valid_from": "2026-03-10"}
ASK = {"action": "change-parameter", "arguments": CHANGE, "reason": "As agreed"}
ERRORS = [Refused("No."), Conflict("No."), MissingMarketData("No."), Unreadable("no", line=3, field="rate")]


class Echo(UploadEndpoint):
    right = Right.OPERATE

    def post(self, request):
        return Response({"name": self.upload.name, "text": self.upload.content.decode()}, 201)


class Failing(Endpoint):
    right = Right.OPERATE

    def post(self, request, index):
        raise_alert("half", "Half done", now=self.now)
        raise ERRORS[index]


class Undeclared(Endpoint):
    def get(self, request):
        return Response("open")


class Foreign(APIView):
    permission_classes = []

    def get(self, request):
        return Response("open")


urlpatterns = [
    path("echo/", Echo.as_view()),
    path("failing/<int:index>/", Failing.as_view()),
    path("undeclared/", Undeclared.as_view()),
    path("foreign/", Foreign.as_view()),
    *urls.urlpatterns,
]


@pytest.fixture
def own_routes(settings):
    settings.ROOT_URLCONF = type("Routes", (), {"urlpatterns": urlpatterns})


def keyed(key):
    return {"headers": {"Idempotency-Key": key}}


def test_an_endpoint_that_declares_no_right_is_refused(own_routes, operator):
    assert [signed_in(operator).get(each).status_code for each in ("/undeclared/", "/foreign/")] == [403, 403]


def test_a_token_carries_only_its_own_rights(risk):
    reader = api_client(risk, [Right.READ, Right.READ_HOUSE])
    assert reader.get("/api/v1/requests/").status_code == 200
    assert reader.post("/api/v1/requests/", ASK).status_code == 403


def test_a_token_loses_a_right_with_its_owner(operator):
    client = api_client(operator)
    operator.roles = ["trade-source"]
    operator.save()
    assert client.get("/api/v1/alerts/").status_code == 403


def test_an_expired_token_is_refused(operator, monkeypatch):
    client, tomorrow = api_client(operator), timezone.now() + timedelta(days=1, seconds=1)
    monkeypatch.setattr(timezone, "now", lambda: tomorrow)
    response = client.get("/api/v1/alerts/")
    assert (response.status_code, response.json()["error"]["code"]) == (401, "not-authenticated")


def test_a_session_needs_its_csrf_token(risk):
    client = signed_in(risk, enforce_csrf_checks=True)
    assert client.post("/api/v1/requests/", ASK, content_type="application/json").status_code == 403


@pytest.mark.parametrize(
    ("index", "status", "error"),
    [
        (0, 422, {"code": "refused"}),
        (1, 409, {"code": "conflict"}),
        (2, 422, {"code": "missing-market-data"}),
        (3, 400, {"code": "unreadable", "message": "line 3, rate: no", "line": 3, "field": "rate"}),
    ],
)
def test_every_refusal_has_one_shape(own_routes, operator, index, status, error):
    response = api_client(operator).post(f"/failing/{index}/", **keyed("a"))
    assert response.status_code == status
    assert response.json() == {"error": {"message": "No.", "line": None, "field": None} | error}
    assert not Alert.objects.exists()


@pytest.mark.parametrize(
    "body",
    ["{", "[]", "null", "[" * 5000, '{"reason": "\\u0000"}', '{"\\ud800": 1}', '{"a": NaN}', b"\xff\xfe{"],
)
def test_a_senseless_body_is_unreadable(risk, body):
    response = api_client(risk).post("/api/v1/requests/", body, content_type="application/json", **keyed("a"))
    assert (response.status_code, response.json()["error"]["code"]) == (400, "unreadable")


def test_an_unknown_address_has_the_same_shape(client):
    assert client.get("/api/v1/nothing/").json()["error"]["code"] == "not-found"


def test_a_key_gets_its_first_answer_again_or_a_conflict(risk):
    post = partial(api_client(risk).post, "/api/v1/requests/", **keyed("a"))
    assert post(ASK | {"reason": ""}).status_code == 400
    first, again, other = post(ASK), post(dict(reversed(ASK.items()))), post(ASK | {"reason": "Other"})
    assert [each.status_code for each in (first, again, other)] == [201, 201, 409]
    assert again.json() == first.json()
    assert Request.objects.count() == 1


def test_a_key_belongs_to_its_caller(risk, approver):
    made = api_client(risk).post("/api/v1/requests/", ASK, **keyed("a")).json()
    response = api_client(approver).post(f"/api/v1/requests/{made['id']}/approve/", **keyed("a"))
    assert response.json()["status"] == "approved"


@pytest.mark.django_db(transaction=True)
def test_one_key_sent_twice_at_once_has_one_effect(risk):
    calls = [partial(api_client(risk).post, "/api/v1/requests/", ASK, **keyed("a")) for _ in range(3)]
    assert {response.json()["id"] for response in race(*calls)} == {Request.objects.get().pk}


@pytest.mark.parametrize("kind", ["text/csv", "application/json", "application/x-www-form-urlencoded"])
def test_a_file_comes_as_the_body_or_as_a_part(own_routes, operator, kind):
    client = api_client(operator)
    raw = client.post("/echo/?filename=a.csv", b"a,b", content_type=kind)
    part = client.post("/echo/", {"file": SimpleUploadedFile("a.csv", b"a,b")}, format="multipart")
    assert raw.json() == part.json() == {"name": "a.csv", "text": "a,b"}
    assert client.post("/echo/", b"", content_type=kind).json()["error"]["field"] == "file"


def test_a_key_knows_a_file_by_its_content(own_routes, operator):
    post = partial(api_client(operator).post, "/echo/", content_type="text/csv", **keyed("a"))
    assert [post(content).status_code for content in (b"a", b"a", b"b")] == [201, 201, 409]


def test_paging_neither_skips_nor_repeats_while_rows_arrive(operator, now):
    for name in "abc":
        raise_alert(name, name, now=now)
    client = api_client(operator)
    first = client.get("/api/v1/alerts/?limit=2").json()
    raise_alert("d", "d", now=now)
    second = client.get(first["next"]).json()
    assert [alert["title"] for alert in first["results"] + second["results"]] == ["c", "b", "a"]
    assert client.get("/api/v1/alerts/?cursor=cD14").status_code == 400  # The position "x".
