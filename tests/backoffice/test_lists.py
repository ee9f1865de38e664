from datetime import date, datetime
from decimal import Decimal

import pytest
from django.db.models import Value
from django.test import RequestFactory
from django.utils.html import format_html
from django_tables2 import Column, TemplateColumn

from backoffice.access.roles import Role
from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.notices.models import Alert
from backoffice.notices.views import Alerts
from backoffice.pages import preferences
from backoffice.pages.exports import listings, workbooks
from backoffice.pages.models import SavedView
from backoffice.pages.tables import MoneyColumn, NumberColumn, Table
from backoffice.pages.templatetags import figures
from tests.exports import csv_rows, workbook_rows
from tests.users import make_user, signed_in

ALERTS = {"path": "/alerts/"}


@pytest.fixture
def desk(operator, now):
    for key, title in enumerate(["=1+1", "007", 'A <b>"bold"</b>;\n@line', "Cleared"]):
        raise_alert(str(key), title, now=now)
    clear_alert("3", now=now)
    return signed_in(operator)


def headings(response):
    return [column.header for column in response.context["table"].columns]


def test_an_export_holds_the_whole_filtered_set_in_its_order_with_its_columns(desk, monkeypatch):
    monkeypatch.setattr(Alerts, "per_page", 1)
    monkeypatch.setattr(listings, "_ROWS_AT_ONCE", 2)
    query = {"open": "true", "sort": "-title", "columns": "title,raised_at", "page": 2, "export": "csv"}
    response = desk.get("/alerts/", query)
    assert response.streaming
    assert response["Content-Disposition"] == 'attachment; filename="Alerts-2026-03-02.csv"'
    names, *rows = csv_rows(response)
    assert names == ["Alert", "Raised (Frankfurt time)"]
    in_order = Alert.objects.filter(cleared_at=None).order_by("-title").values_list("title", flat=True)
    assert rows == [[title.replace("=", "'="), "2026-03-02 09:00:00"] for title in in_order]


def test_a_page_loads_only_its_own_rows(desk, monkeypatch):
    loaded, load = [], Alert.from_db
    monkeypatch.setattr(Alerts, "per_page", 1)
    monkeypatch.setattr(Alert, "from_db", lambda *row, **more: loaded.append(row) or load(*row, **more))
    assert "2 to 2 of 4" in desk.get("/alerts/", {"page": 2}).text
    assert len(loaded) == 1


def test_in_a_workbook_text_stays_text(desk):
    rows = workbook_rows(desk.get("/alerts/", {"columns": "title,raised_at", "export": "xlsx"}))["Alerts"]
    assert {row[0] for row in rows[1:]} == {"=1+1", "007", 'A <b>"bold"</b>;\n@line', "Cleared"}
    assert rows[1][1] == datetime.fromisoformat("2026-03-02 09:00")


def test_figures_stay_figures_however_a_column_renders_them(desk, operator):
    class Varied(Table):
        amount = MoneyColumn(currency="EUR")
        linked = Column(accessor="amount")
        count = NumberColumn(accessor="amount")
        day = Column(accessor="raised_at")
        lookalike = Column(accessor="title")
        lines = TemplateColumn("<div>{{ user }} &amp; co</div><div>{{ 'late'|badge }}</div>")

        def render_linked(self, value):
            return figures.link(figures.money(value, "USD"), "/")

        def render_count(self, value):
            return figures.number(value)

        def render_day(self, value):
            return value.date()

        def render_lookalike(self):
            return format_html("{}", "USD 1.00")

    table = Varied(Alert.objects.filter(key="0").annotate(amount=Value(Decimal("-1075.63"))))
    table.request = RequestFactory().get("/")
    table.request.user = operator
    sheet = listings.sheet_of(table, "Varied", {})
    amount = Decimal("-1075.63")
    assert sheet.names()[:4] == ["Amount currency", "Amount", "Linked currency", "Linked"]
    assert list(sheet.lines()) == [
        ["EUR", amount, "USD", amount, amount, date(2026, 3, 2), "USD 1.00", "Operator & co; Late"]
    ]


def test_a_workbook_beyond_its_limit_is_refused_and_csv_is_not(desk, monkeypatch):
    monkeypatch.setattr(workbooks, "MAXIMUM_ROWS", 3)
    refused = desk.get("/alerts/", {"export": "xlsx"})
    assert (refused.status_code, "3 rows at most, and these are 4" in refused.text) == (400, True)
    assert desk.get("/alerts/", {"export": "xlsx", "open": "true"}).status_code == 200
    assert len(csv_rows(desk.get("/alerts/", {"export": "csv"}))) == 5


@pytest.mark.parametrize(
    ("query", "cause"), [({"export": "pdf"}, "no such format"), ({"export": "csv", "day": "x"}, "Raised on")]
)
def test_a_bad_export_is_refused_rather_than_empty(desk, query, cause):
    response = desk.get("/alerts/", query)
    assert (response.status_code, cause in response.text) == (400, True)


def test_a_choice_of_columns_is_kept_for_its_user_until_it_is_reset(desk, approver):
    choice = ALERTS | {"query": "open=true&columns=state", "columns": ["title", "nonsense", "detail"]}
    assert desk.post("/lists/columns/", choice).url == "/alerts/?open=true"
    assert headings(desk.get("/alerts/")) == ["Alert", "Detail"]
    assert csv_rows(desk.get("/alerts/", {"export": "csv"}))[0] == ["Alert", "Detail"]
    assert headings(desk.get("/alerts/", {"columns": "state"})) == ["State"]
    assert len(headings(signed_in(approver).get("/alerts/"))) == 5
    desk.post("/lists/columns/", choice | {"reset": ""})
    assert len(headings(desk.get("/alerts/"))) == 5


def test_a_saved_view_is_its_owners_alone(desk, approver):
    view = ALERTS | {"name": "<Mine>", "query": "open=true&sort=title", "columns": ["title", "state"]}
    address = desk.post("/lists/save-view/", view).url
    assert address == "/alerts/?open=true&sort=title&columns=state,title"
    assert desk.get(f"{address}&page=2&q=").context["listing"]["saved_view"].name == "<Mine>"
    assert desk.get("/search/", {"q": "mine"}).url == address

    other = signed_in(approver)
    assert "Mine" not in other.get("/alerts/").text
    other.post("/lists/delete-view/", view)
    assert "&lt;Mine&gt;" in desk.get("/alerts/").text
    desk.post("/lists/delete-view/", view)
    assert not SavedView.objects.exists()


def test_a_name_saved_again_replaces_its_view_even_at_the_limit(desk, monkeypatch):
    monkeypatch.setattr(preferences, "MOST_VIEWS", 1)
    for query in ("q=a", "q=b"):
        desk.post("/lists/save-view/", ALERTS | {"name": "One", "query": query})
    assert "1 saved views at most" in desk.post("/lists/save-view/", ALERTS | {"name": "Two"}).text
    assert list(SavedView.objects.values_list("name", "query")) == [("One", "q=b")]


@pytest.mark.parametrize("path", ["//elsewhere.example/", "/", "/alerts/", "/admin/", "notices/"])
def test_a_view_is_saved_only_of_a_list_that_the_user_may_open(firms, path):
    member = signed_in(make_user(Role.MEMBER_USER, member=firms[0]))
    assert "no list that you may open" in member.post("/lists/save-view/", {"path": path, "name": "A"}).text
    assert not SavedView.objects.exists()


def test_a_member_cannot_ask_for_the_column_of_members(firms):
    member = signed_in(make_user(Role.MEMBER_USER, member=firms[0]))
    assert headings(member.get("/notices/", {"columns": "member,subject"})) == ["Subject"]
