import re
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import pytest
from django.http import HttpResponse
from django.urls import path
from django.utils.html import strip_tags

from backoffice import urls
from backoffice.access.declarations import Anyone, needs
from backoffice.access.roles import Role
from backoffice.approvals.models import Request
from backoffice.notices.alerts import raise_alert
from backoffice.pages.sidebar import Sidebar
from backoffice.pages.templatetags import figures
from tests.house import money
from tests.users import make_user, signed_in


@pytest.fixture
def own_routes(settings):
    class Routes:
        handler403, handler500 = urls.handler403, urls.handler500
        urlpatterns = [
            path("undeclared/", lambda request: HttpResponse("open")),
            path("bug/", needs(Anyone.AT_ALL)(lambda request: 1 / 0)),
            *urls.urlpatterns,
        ]

    settings.ROOT_URLCONF = Routes


def test_a_page_that_declares_no_right_is_refused(own_routes, operator):
    assert signed_in(operator).get("/undeclared/").status_code == 403


def test_a_bug_gives_a_plain_page_without_its_details(own_routes, operator):
    response = signed_in(operator, raise_request_exception=False).get("/bug/")
    assert response.status_code == 500
    assert "Something went wrong" in response.text
    assert "division" not in response.text


def test_no_page_is_stored_or_may_run_inline_code(operator):
    response = signed_in(operator).get("/")
    assert response["Cache-Control"] == "no-store"
    assert response["Content-Security-Policy"].startswith("default-src 'self';")


@pytest.mark.parametrize("address", ["/alerts/?q=%00", "/members/A%00/", "/api/v1/alerts/?q=a%00"])
def test_a_nul_in_the_address_is_a_bad_request(operator, address):
    assert signed_in(operator).get(address).status_code == 400


def test_too_large_a_body_is_refused_unread(client):
    assert client.post("/api/v1/trades/", CONTENT_LENGTH=str(60 * 1024 * 1024)).status_code == 413


def test_the_sidebar_shows_only_what_a_user_may_open(operator, firms):
    member = make_user(Role.MEMBER_USER, member=firms[0])
    staff_page, portal = (signed_in(user).get("/").text for user in (operator, member))
    assert ('href="/audit/"' in staff_page, 'href="/audit/"' in portal) == (True, False)
    assert ("Member portal" in staff_page, "Member portal" in portal) == (False, True)


def test_a_list_gives_htmx_only_its_table_sorted_and_paged(operator, now):
    for number in range(51):
        raise_alert(str(number), f"Alert {number:02}", now=now)
    query = {"sort": "title", "page": "999"}
    fragment = signed_in(operator).get("/alerts/", query, headers={"HX-Target": "results"}).text
    assert "<html" not in fragment
    assert ("Alert 50" in fragment, "Alert 49" in fragment) == (True, False)
    assert "51 to 51 of 51" in fragment


def test_a_bad_filter_is_named_and_matches_nothing(operator, now):
    raise_alert("disk", "The disk is full", now=now)
    page = signed_in(operator).get("/alerts/", {"day": "03/04/2026"}).text
    assert "Raised on: Enter a date such as" in page
    assert "The disk is full" not in page


def test_money_shows_its_currency_and_rounds_half_away_from_zero():
    assert strip_tags(figures.money(money("USD -1234567.005"))) == "USD -1,234,567.01"
    assert strip_tags(figures.money(Decimal("-0.001"), "EUR")) == "EUR 0.00"


def test_a_moment_is_shown_in_frankfurt_time():
    assert strip_tags(figures.when(datetime(2026, 7, 1, 22, 30, tzinfo=UTC))) == "2026-07-02 00:30 CEST"


@pytest.mark.parametrize(
    ("used", "limit", "tone", "label"),
    [
        (79, 100, "good", "79%"),
        (100, 100, "warning", "100%"),
        (150, 100, "bad", "150%, over"),
        (1, 0, "bad", "over"),
        (0, 0, "good", "0%"),
        (-5, 10, "good", "0%"),
    ],
)
def test_a_usage_bar_says_in_words_when_it_is_over(used, limit, tone, label):
    bar = figures.usage(Decimal(used), Decimal(limit))
    assert f"usage-{tone}" in bar
    assert strip_tags(bar) == label


def test_the_sidebar_counts_what_waits_for_this_user_and_stops_at_99(operator, firms, now):
    for number in range(101):
        raise_alert(str(number), "Alert", now=now)
    own, other = (make_user(Role.MEMBER_USER, member=firm) for firm in firms)
    Request.objects.create(arguments={}, preview={}, maker=own, made_at=now, expires_at=now)

    def counts(user):
        return {each.name: str(each) for each in Sidebar(user, "/").counts if each.number}

    assert counts(operator) == {"Alerts": "99+", "Approvals": "1"}
    assert (counts(own), counts(other)) == ({"Requests": "1"}, {})


def test_every_table_that_scrolls_can_be_reached_by_keyboard():
    templates = (Path(__file__).parents[2] / "templates").rglob("*.html")
    tags = [
        tag for each in templates for tag in re.findall(r"<div[^>]*table-responsive[^>]*>", each.read_text())
    ]
    assert tags
    assert [tag for tag in tags if 'tabindex="0"' not in tag] == []
