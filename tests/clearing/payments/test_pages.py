from backoffice.access.roles import Role
from clearing.payments.models import BankFile, Break, OrderFile, Payment
from tests.clearing.payments.strays import stray_credit
from tests.house import MILLION
from tests.reading import rows, words
from tests.uploading import load
from tests.users import api_client, make_user, signed_in


def test_an_unexplained_credit_leads_from_its_file_to_a_break_and_the_ledger(house):
    operator, content = signed_in(make_user(Role.OPERATOR)), stray_credit(house)
    page = load(operator, "/bank-files/upload/", content, "a.xml")
    assert rows(page)[0].endswith("Break Unmatched")
    assert operator.get(f"{page.request['PATH_INFO']}download/").getvalue() == content

    assert "Unmatched Open EUR 12.34" in rows(operator.get("/breaks/", {"state": "open"}))[0]
    assert rows(operator.get("/breaks/", {"state": "resolved"})) == []
    posted = rows(operator.get(Break.objects.get().get_absolute_url()))[0]
    assert "Cash at the house's bank Unexplained cash EUR 12.34" in posted


def test_a_bank_sends_a_file_once_and_reads_nothing(house):
    bank, before = api_client(make_user(Role.BANK)), BankFile.objects.count()

    def send(content):
        return bank.post("/api/v1/bank-files/?filename=a.xml", content, content_type="application/xml")

    first, again = send(stray_credit(house)).json(), send(stray_credit(house)).json()
    assert (first["name"], first["status"], again) == ("a.xml", "applied", first)
    assert send(b"<Document").status_code == 400
    assert BankFile.objects.count() == before + 1
    assert bank.get("/api/v1/bank-files/").status_code == 403


def test_a_member_gets_its_own_confirmations_and_orders_but_no_bank_file(house):
    house.four_eyes("set-supplementary-margin", pool="ALPHA-OWN", amount=5001 * MILLION)
    house.go_to("2026-03-02 13:05")
    payment, order = Payment.objects.get(purpose="margin-call"), OrderFile.objects.get()
    alpha, bravo = (make_user(Role.MEMBER_USER, member=house[code]) for code in ("ALPHA", "BRAVO"))

    page = signed_in(alpha).get(payment.get_absolute_url())
    assert "Confirmed EUR 1,000,000.00 Outstanding EUR 0.00" in words(page)
    assert b"/bank-files/" not in page.content
    assert b"pacs.010" in signed_in(alpha).get(f"/payments/orders/{order.pk}/").getvalue()
    assert signed_in(bravo).get(f"/payments/orders/{order.pk}/").status_code == 404
    answer = api_client(alpha).get(f"/api/v1/payments/{payment.pk}/").json()
    assert [each["amount"] for each in answer["confirmations"]] == ["1000000.00"]
    assert b"pacs.010" in api_client(alpha).get(f"/api/v1/payment-orders/{order.pk}/").getvalue()
