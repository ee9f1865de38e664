import re
from functools import cache
from pathlib import Path

import pytest
from lxml import etree

from backoffice.access.roles import Role
from backoffice.files import xml
from clearing.trades.models import Trade
from tests.api.tickets import TICKET
from tests.samples import sample
from tests.users import api_client, make_user

TRADES = "/api/v1/trades/"
HEADER = """<header>
  <messageId messageIdScheme="http://venue.example/ids">M &amp; 1</messageId><sentBy>VENUE</sentBy>
</header><correlationId correlationIdScheme="not a %% URI">C-1</correlationId>"""


def request_for_clearing(trade_id, value_date="2026-09-15"):
    text = (Path(__file__).parents[2] / "static" / "examples" / "fx-forward.xml").read_text()
    text = text.replace("dataDocument", "requestClearing").replace("<trade>", f"{HEADER}<trade>")
    return (
        text.replace("FX-1002", trade_id)
        .replace("2026-03-13", "2026-03-02")
        .replace("2026-09-15", value_date)
    )


def send(client, body, kind="application/xml", **headers):
    return client.post(TRADES, body, content_type=kind, headers={"Accept": "application/xml", **headers})


def message_in(response):
    assert response["Content-Type"] == "application/xml; charset=utf-8", response.content
    return etree.fromstring(response.content)


def texts(message, name):
    return [each.text for each in xml.descendants(message, name)]


@cache
def fpml_schema():
    return etree.XMLSchema(etree.parse(sample("fpml-xsd/5-13-confirmation/fpml-main-5-13.xsd")))


@pytest.fixture
def source(house):
    return api_client(make_user(Role.TRADE_SOURCE))


def test_a_novated_trade_is_confirmed_and_a_member_is_shown_only_its_own_account(house, source):
    first, again = (send(source, request_for_clearing("F1"), **{"Idempotency-Key": "k"}) for _ in range(2))
    assert (first.status_code, again.content, again["Idempotent-Replay"]) == (201, first.content, "true")
    message, trade = message_in(first), Trade.objects.get()
    assert xml.name(message) == "clearingConfirmed"
    quoted = [xml.text(message, path) for path in ("header/inReplyTo", "header/sendTo", "correlationId")]
    assert quoted == ["M & 1", "VENUE", "C-1"]
    bought, sold = (str(trade.transactions.get(side=side).pk) for side in ("buy", "sell"))
    assert texts(message, "tradeId") == ["F1", bought, "F1", sold, "F1"]
    assert {house["ALPHA"].lei, house["CHARLIE"].lei} <= set(texts(message, "partyId"))
    assert texts(message, "accountId") == []

    alpha, bravo = (
        api_client(make_user(Role.MEMBER_USER, member=house[code])) for code in ("ALPHA", "BRAVO")
    )
    address = f"{TRADES}{trade.pk}/fpml/"
    assert texts(message_in(alpha.get(address)), "accountId") == [
        trade.transactions.get(side="sell").account.code
    ]
    assert bravo.get(address, headers={"Accept": "application/xml"}).json()["error"]["code"] == "not-found"


def test_a_rejected_trade_is_refused_with_each_reason_and_its_clause(source):
    message = message_in(send(source, request_for_clearing("F1", value_date="2031-09-13")))
    assert xml.name(message) == "clearingRefused"
    given = zip(*(texts(message, name) for name in ("reasonCode", "validationRuleId")), strict=True)
    assert list(given) == [(each["code"], each["rule"]) for each in Trade.objects.get().reasons]
    assert {"business-day", "maximum-term"} <= set(texts(message, "reasonCode"))


def test_a_file_of_several_trades_or_with_a_fault_gets_the_one_error_shape_and_stores_nothing(source):
    two = (
        f"<file>{re.sub(r'<[?].*?[?]>', '', request_for_clearing('F1') + request_for_clearing('F2'))}</file>"
    )
    answers = [send(source, body) for body in (two, "<requestClearing>")]
    assert [(each.status_code, each.json()["error"]["code"]) for each in answers] == [
        (406, "not-acceptable"),
        (400, "unreadable"),
    ]
    assert not Trade.objects.exists()


def test_every_kind_of_answer_is_valid_fpml(house, source, settings):
    schema, operator = fpml_schema(), api_client(make_user(Role.OPERATOR))
    answers = [
        send(source, request_for_clearing("F1")),
        send(operator, request_for_clearing("F2")),
        send(source, request_for_clearing("&lt;F3&gt; é", value_date="2031-09-13")),
        operator.post(TRADES, TICKET | {"buyer": "<NOBODY>"}, headers={"Accept": "application/xml"}),
    ]
    house.go_to("2026-03-02 23:30")
    settings.HOUSE_BIC = ""
    answers.append(send(source, request_for_clearing("F4")))
    messages = [message_in(each) for each in answers]
    assert [xml.name(each).removeprefix("clearing") for each in messages] == [
        *("Confirmed", "Confirmed", "Refused", "Refused", "Status")
    ]
    for message in messages:
        schema.assertValid(message)
