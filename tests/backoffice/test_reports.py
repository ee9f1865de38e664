import csv
from datetime import date, time
from decimal import Decimal

import pytest
from django.db import DatabaseError, transaction

from backoffice.access.roles import Role
from backoffice.reports.content import KINDS, Section
from backoffice.reports.models import Report
from backoffice.reports.publishing import publish
from tests.house import money
from tests.users import make_user, signed_in

ROWS = [
    ["=1+1", money("EUR -75.63"), Decimal("-75.63")],
    ["<b>@Müller</b>", None, 3],
    ["-2+3", money("USD 1,000"), None],
]


@pytest.fixture
def report(firms, now):
    sections = [Section("Lines", ["Reference", "Amount", "Rate"], ROWS)]
    when = {"day": date(2026, 3, 2), "due_time": time(12), "now": now}
    return publish(next(iter(KINDS.values())), firms[0].pk, headline="@you", sections=sections, **when)


@pytest.fixture
def reader(firms):
    return signed_in(make_user(Role.MEMBER_USER, member=firms[0]))


def test_in_a_csv_text_stays_text_and_an_amount_stays_a_number(report, reader):
    response = reader.get(f"/reports/{report.pk}/csv/")
    assert list(csv.reader(response.content.decode("utf-8-sig").splitlines()))[1:] == [
        ["'@you"],
        [],
        ["Lines"],
        ["Reference", "Amount currency", "Amount", "Rate"],
        ["'=1+1", "EUR", "-75.63", "-75.63"],
        ["<b>@Müller</b>", "", "", "3"],
        ["'-2+3", "USD", "1000.00", ""],
    ]
    assert (
        response["Content-Disposition"] == f'attachment; filename="ALPHA-{report.kind}-2026-03-02-1200.csv"'
    )


def test_in_json_money_is_a_string(report, reader):
    content = reader.get(f"/reports/{report.pk}/json/").json()
    assert content["sections"][0]["rows"][0] == ["=1+1", {"currency": "EUR", "amount": "-75.63"}, "-75.63"]
    assert reader.get(f"/api/v1/reports/{report.pk}/").json() == content


def test_on_the_page_text_stays_text(report, reader):
    page = reader.get(report.get_absolute_url()).text
    assert "<td>&lt;b&gt;@Müller&lt;/b&gt;</td>" in page
    assert '<td class="figure"><span class="money"><span class="currency">USD</span> 1,000.00' in page


def test_a_published_report_never_changes(report):
    with pytest.raises(DatabaseError), transaction.atomic():
        Report.objects.update(headline="Other")
