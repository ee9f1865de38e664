from datetime import timedelta

from django.core.files.uploadedfile import SimpleUploadedFile

from backoffice.access.roles import Role
from backoffice.clock import clock
from tests.reading import rows, words
from tests.users import api_client, make_user, signed_in

QUOTE = b"date,time,name,value\n2026-03-02,08:30,EURUSD,1.1234\n"


def test_an_upload_becomes_the_latest_quote_and_keeps_its_label(house):
    risk = signed_in(make_user(Role.RISK))
    form = {"file": SimpleUploadedFile("made-up.csv", QUOTE), "illustrative": "on"}
    assert "New among them: 1." in words(risk.post("/market/upload/", form, follow=True))
    assert rows(risk.get("/market/", {"q": "EURUSD"}))[0] == (
        "EURUSD 1.1234 2026-03-02 08:30 Illustrative made-up.csv Current"
    )


def test_a_quote_that_can_no_longer_price_is_marked(house):
    clock.move(house.now + timedelta(days=20))
    assert rows(signed_in(make_user(Role.RISK)).get("/market/", {"q": "SOFR"}))[0].endswith("Too old")


def test_the_api_loads_a_value_once_and_refuses_a_contradiction(house):
    risk = api_client(make_user(Role.RISK))

    def send(content):
        return risk.post("/api/v1/market-data/", content, content_type="text/csv")

    assert [send(QUOTE).json() for _ in range(2)] == [{"read": 1, "new": 1}, {"read": 1, "new": 0}]
    assert send(QUOTE.replace(b"1.1234", b"1.2")).status_code == 409
    assert send(QUOTE.replace(b"1.1234", b"high")).json()["error"]["line"] == 2
    latest = {each["name"]: each for each in risk.get("/api/v1/market-data/latest/").json()["results"]}
    assert (latest["EURUSD"]["value"], latest["EURUSD"]["illustrative"]) == ("1.1234", False)
