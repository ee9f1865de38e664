import pytest

from backoffice.access.roles import Role
from members.models import Member
from tests.members.office import lei_of
from tests.users import api_client

NOVA = {"code": "NOVA", "name": "Nova", "lei": lei_of("NOVA"), "bic": "NOVADEF0", "clearing_currency": "EUR"}


class Caller:
    def __init__(self, user):
        self.client = api_client(user)

    def get(self, path):
        response = self.client.get(f"/api/v1/{path}/")
        assert response.status_code == 200, response.text
        return response.json()

    def post(self, path, expect=201, **body):
        response = self.client.post(f"/api/v1/{path}/", body, format="json")
        assert response.status_code == expect, response.text
        return response.json() if response.content else None


@pytest.fixture
def clerk(office):
    return Caller(office.clerk)


def test_a_firm_is_registered_applies_and_meets_a_prerequisite(clerk):
    assert clerk.post("members", **NOVA)["standing"] == "applicant"
    application = clerk.post("members/NOVA/applications", products="currency", kind="direct")
    path = f"applications/{application['id']}"
    document = clerk.client.post(
        f"/api/v1/{path}/evidence/?prerequisite=cls", b"%PDF", content_type="application/pdf"
    ).json()
    clerk.post(f"evidence/{document['id']}/review", 200, accept=True)
    clerk.post(
        "members/NOVA/contacts", role="deputy", name="Ben", email="ben@example.com", phone="+49 69 123"
    )

    missing = {each["code"]: each["missing"] for each in clerk.get(f"{path}/checklist")["prerequisites"]}
    assert (missing["cls"], missing["coordinators"]) == ([], ["No coordinator is named."])
    assert clerk.client.get(f"/api/v1/evidence/{document['id']}/").getvalue() == b"%PDF"
    assert clerk.post(f"{path}/close", 200, reason="Withdrawn")["status"] == "closed"


@pytest.mark.parametrize(
    "fault", [{"lei": "X" * 18 + "00"}, {"bic": "ALPHDEF0XXX"}, {"code": "a b"}, {"name": "\0"}]
)
def test_a_faulty_firm_is_refused_and_not_stored(alpha, clerk, fault):
    assert clerk.post("members", 400, **NOVA | fault)["error"]["message"]
    assert Member.objects.count() == 1


def test_a_contact_is_replaced_and_removed(office, clerk):
    office.firm("NOVA")
    for name in ("ada", "ben"):
        contact = clerk.post(
            "members/NOVA/contacts", role="deputy", name=name, email=f"{name}@example.com", phone="+49 69 123"
        )
    assert [each["name"] for each in clerk.get("members/NOVA")["contacts"]] == ["ben"]
    clerk.post(f"contacts/{contact['id']}/remove", 204)
    assert clerk.get("members/NOVA")["contacts"] == []


def test_a_change_through_the_api_is_pending_until_approved(office, alpha, clerk):
    arguments = {
        "member": "ALPHA",
        "products": "currency",
        "currencies": ["EUR", "USD"],
        "valid_from": "2026-03-02",
    }
    request = clerk.post("requests", action="restrict-licence", arguments=arguments, reason="Agreed")
    assert clerk.get("members/ALPHA")["standing"] == "licensed"
    Caller(office.approver).post(f"requests/{request['id']}/approve", 200)
    assert clerk.get("members/ALPHA/terms")["licences"][0]["currencies"] == ["EUR", "USD"]


def test_a_member_reads_its_own_terms_and_gives_notice(office, alpha):
    office.member("BETA", office.bank("SOUTH"))
    firm = Caller(office.user_of(alpha, Role.MEMBER_USER))
    assert [each["code"] for each in firm.get("members")["results"]] == ["ALPHA"]
    assert firm.get("members/ALPHA/terms")["maximum_amounts"][0]["amount"] == {
        "currency": "USD",
        "amount": "500000000.00",
    }
    assert firm.get("swap-lines")["totals"][0]["free"] == {"currency": "USD", "amount": "250000000.00"}

    notice = {"currency": "USD", "bank": "SOUTGB20XXX", "account": "777"}
    firm.post("members/BETA/substitutions", 404, **notice)
    move = firm.post("members/ALPHA/substitutions", **notice)
    assert (move["new_bank"], move["earliest_day"]) == ("SOUTH", "2026-06-01")
    assert firm.post(f"substitutions/{move['id']}/cancel", 200, reason="A slip")["status"] == "cancelled"


def test_a_bank_is_registered_tested_and_questioned_but_cannot_recognise_itself(clerk):
    bank = clerk.post("nostro-banks", code="SOUTH", name="South", bic="SOUTGB20", recognised_on="2026-01-01")
    assert bank["recognised_on"] is None
    clerk.post("nostro-banks/SOUTH/tests", result="passed")
    clerk.post("nostro-banks/SOUTH/questions", 400, question="Cover?", due_on="9999-12-31")
    question = clerk.post("nostro-banks/SOUTH/questions", question="Cover?", due_on="2026-03-09")
    clerk.post(f"bank-questions/{question['id']}/answer", 200, answer="Yes")
    event = clerk.post("nostro-banks/SOUTH/events", kind="service", occurred_on="2026-03-02", detail="Late")
    clerk.post(f"bank-events/{event['id']}/resolve", 200, resolution="Mended")

    bank = clerk.get("nostro-banks/SOUTH")
    assert (bank["tests"][0]["result"], bank["questions"][0]["answer"], bank["events"][0]["resolution"]) == (
        "passed",
        "Yes",
        "Mended",
    )


def test_exposure_and_testing_are_served_to_staff(alpha, clerk):
    exposures = clerk.get("nostro-banks/NORTH/exposure")["exposures"]
    assert [each["maximum"] and each["maximum"]["amount"] for each in exposures] == [
        None,
        "200000000.00",
        "500000000.00",
    ]

    planned = clerk.post("testing-rounds", title="Q1", starts_on="2026-03-09", due_on="2026-03-13")
    result = clerk.post(f"tests/{planned['tests'][0]['id']}/result", 200, result="passed")
    assert (result["member"], result["result"]) == ("ALPHA", "passed")
