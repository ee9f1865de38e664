from datetime import date, datetime, time
from decimal import Decimal

import pytest
from django.db import DatabaseError, transaction

from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from backoffice.clock import clock
from backoffice.reports import layout
from backoffice.reports.content import KINDS, Section
from backoffice.reports.models import Report
from backoffice.reports.publishing import publish
from tests.exports import csv_rows, workbook_rows
from tests.house import at, money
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
    response = reader.get(report.get_absolute_url(), {"export": "csv"})
    assert csv_rows(response)[1:] == [
        ["Member", "ALPHA"],
        ["Business day", "2026-03-02"],
        ["Published", "2026-03-02 09:00:00"],
        ["Summary", "'@you"],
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


def test_in_a_workbook_each_section_is_a_sheet_and_each_cell_keeps_its_type(firms, now, reader):
    row = ["007", 7, money("EUR -75.63"), date(2026, 3, 4), now, money("USD 99,999,999,999,999.99")]
    columns = ["Trade", "Count", "Amount", "Day", "At", "Huge"]
    sections = [Section("EUR/USD", columns, [row]), Section("EUR?USD", ["Text"], [["=1+1"], ["<r><t></r>"]])]
    when = {"day": date(2026, 3, 2), "due_time": time(12), "now": now}
    report = publish(KINDS["statement"], firms[0].pk, headline="", sections=sections, **when)
    response = reader.get(report.get_absolute_url(), {"export": "xlsx"})
    sheets = workbook_rows(response)
    assert list(sheets) == ["Report", "EUR USD", "EUR USD 2"]
    # Excel keeps 15 digits, so a longer amount is right only as text.
    assert sheets["EUR USD"][1] == [
        *("007", 7, "EUR", -75.63, date(2026, 3, 4), datetime.fromisoformat("2026-03-02 09:00")),
        *("USD", "99999999999999.99"),
    ]
    assert sheets["EUR USD 2"][1:] == [["=1+1"], ["<r><t></r>"]]


def test_a_long_report_says_what_its_page_leaves_out_and_can_be_shown_whole(report, reader, monkeypatch):
    monkeypatch.setattr(layout, "ROWS_ON_A_PAGE", 2)
    short, whole = (reader.get(report.get_absolute_url(), query).text for query in ({}, {"rows": "all"}))
    assert ("-2+3" in short, "1 more row is" in short, "-2+3" in whole) == (False, True, True)


def test_the_four_eyes_log_shows_a_day_as_it_ended(risk, approver, now):
    def ask(name, value):
        change = {"name": name, "value": value, "valid_from": "2026-04-01"}
        return four_eyes.ask("change-parameter", change, reason="As agreed", maker=risk, now=now)

    def log(day):
        found = signed_in(approver).get("/reports/four-eyes/", {"day": day, "export": "json"}).json()
        return found["headline"], *(section["rows"] for section in found["sections"])

    first, second = ask("fx_spot_days", "3"), ask("cls_cut_off", "07:45")
    four_eyes.approve(first.pk, approver=approver, now=at("2026-03-02 23:59"))
    clock.move(at("2026-03-03 00:00"))
    four_eyes.reject(second.pk, note="Too late", approver=approver, now=clock.now())

    headline, decided, changes, waiting = log("2026-03-02")
    assert headline == "1 approved, 1 still waiting"
    assert [row[2:8] for row in decided] == [
        [
            "As agreed",
            "Risk (risk)",
            "2026-03-02 09:00:00",
            "Approved",
            "Approver (approver)",
            "2026-03-02 23:59:00",
        ]
    ]
    assert (changes[0][2:], [row[0] for row in waiting]) == (["2", "3"], [str(second.pk)])
    headline, decided, changes, waiting = log("2026-03-03")
    assert (headline, decided[0][-1], changes, waiting) == ("1 rejected", "Too late", [], [])
    assert log("2026-03-01") == ("No requests", [], [], [])


@pytest.mark.parametrize("day", ["03/04/2026", "0001-01-01", "9999-12-31", "2026-03-03", " "])
def test_there_is_no_log_of_an_odd_day_or_one_to_come(approver, day):
    assert signed_in(approver).get("/reports/four-eyes/", {"day": day}).status_code == 400


def test_in_json_money_is_a_string(report, reader):
    content = reader.get(report.get_absolute_url(), {"export": "json"}).json()
    assert content["sections"][0]["rows"][0] == ["=1+1", {"currency": "EUR", "amount": "-75.63"}, "-75.63"]
    assert reader.get(f"/api/v1/reports/{report.pk}/").json() == content


def test_on_the_page_text_stays_text(report, reader):
    page = reader.get(report.get_absolute_url()).text
    assert "<td>&lt;b&gt;@Müller&lt;/b&gt;</td>" in page
    assert '<span class="currency">USD</span> 1,000.00' in page


def test_a_published_report_never_changes(report):
    with pytest.raises(DatabaseError), transaction.atomic():
        Report.objects.update(headline="Other")
