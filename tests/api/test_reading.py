"""What a member reads through the API is what the portal shows."""

import pytest

from backoffice.access.roles import Role
from backoffice.reports.models import Report
from clearing.ledger.models import Posting
from clearing.payments.models import Payment
from rulebook.frankfurt import day_of
from tests.exports import csv_rows, workbook_rows
from tests.users import api_client, make_user, signed_in


@pytest.fixture
def user(worked_house):
    return make_user(Role.MEMBER_USER, member=worked_house["ALPHA"])


def test_a_report_comes_as_the_same_files_as_from_its_page(user):
    report = Report.objects.filter(member=user.member, kind="statement").first()
    for extension, rows in (("csv", csv_rows), ("xlsx", workbook_rows)):
        page = signed_in(user).get(report.get_absolute_url(), {"export": extension})
        address = f"/api/v1/reports/{report.pk}/file/?format={extension}"
        assert rows(api_client(user).get(address, headers={"Accept": "text/csv"})) == rows(page)


def test_a_past_days_balances_leave_out_what_came_later(user):
    def balances(**query):
        rows = api_client(user).get("/api/v1/ledger-balances/", query).json()["results"]
        return {each["id"]: each["balance"] for each in rows}

    postings = Posting.objects.filter(account__member=user.member).select_related("entry")
    early = [each for each in postings if str(day_of(each.entry.recorded_at)) <= "2026-03-02"]
    expected = {pk: f"{sum(each.amount for each in early if each.account_id == pk):.2f}" for pk in balances()}
    assert balances(until="2026-03-02") == expected != balances()


def test_an_amount_is_explained_to_its_owner_with_leads_that_can_be_followed(user):
    client, payments = api_client(user), Payment.objects.order_by("pk")
    own, other = payments.filter(member=user.member).last(), payments.filter(member__code="BRAVO").last()
    why = client.get(f"/api/v1/why/payments.payment/{own.pk}/outstanding/").json()
    assert (why["amount"]["currency"], why["unexplained"]["amount"]) == (own.currency, "0.00")
    whole = why["inputs"][0]
    assert whole["money"]["amount"] == str(own.amount)
    assert client.get(whole["why"]).json()["amount"] == whole["money"]
    assert client.get(f"/api/v1/why/payments.payment/{other.pk}/amount/").status_code == 404


def test_the_changes_on_offer_are_a_members_own_and_name_no_other_firm(user):
    administrator = make_user(Role.MEMBER_ADMINISTRATOR, member=user.member)
    response = api_client(administrator).get("/api/v1/request-actions/")
    offered = {each["name"]: each["arguments"] for each in response.json()["actions"]}
    assert "change-parameter" not in offered
    assert ["ALPHA"] in [each["choices"] for each in offered["open-client-account"]]
    assert "BRAVO" not in response.text
