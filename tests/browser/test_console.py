import re

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from backoffice.access.roles import Role
from backoffice.clock import clock
from backoffice.notices.alerts import raise_alert
from tests.house import at
from tests.users import make_user

pytestmark = pytest.mark.browser


@pytest.fixture
def today(sign_in):
    clock.move(at("2026-03-02 07:20"))
    raise_alert("disk", "The disk is full", now=clock.now())
    tab = sign_in(make_user(Role.OPERATOR))
    expect(tab.get_by_text("The disk is full")).to_be_visible()
    expect(tab.get_by_text("Next cut-off")).to_be_visible()
    return tab


def refresh(tab):
    tab.locator("body").dispatch_event("refresh")


def test_the_countdown_follows_the_houses_clock(today):
    countdown = today.locator(".stats .countdown")
    expect(countdown).to_have_text("in 0:10:00")
    clock.move(at("2026-03-02 07:25"), running=True)
    refresh(today)
    expect(countdown).to_have_text(re.compile(r"in 0:04:\d\d"))
    expect(countdown).not_to_have_text(countdown.inner_text())


def test_a_refresh_loses_nothing_typed(today):
    panel = today.locator("[hx-get='/attention/']")
    panel.evaluate("panel => panel.append(document.createElement('textarea'))")
    panel.locator("textarea").fill("Half a thought")
    today.get_by_role("heading", name="Today").click()
    raise_alert("other", "Another matter", now=clock.now())
    with today.expect_request_finished(lambda request: request.url.endswith("/attention/")):
        refresh(today)
    expect(panel).not_to_have_class(re.compile("htmx-request"))
    expect(panel.locator("textarea")).to_have_value("Half a thought")

    panel.locator("textarea").fill("")
    today.get_by_role("heading", name="Today").click()
    refresh(today)
    expect(today.get_by_text("Another matter")).to_be_visible()


def test_an_expired_login_gives_the_whole_sign_in_page(today):
    Session.objects.all().delete()
    refresh(today)
    expect(today.get_by_role("heading", name="Sign in")).to_be_visible()
    expect(today.get_by_role("navigation", name="Main")).to_have_count(0)


def test_back_after_signing_out_shows_no_data(today):
    today.goto("/alerts/")
    today.get_by_label("Search").fill("disk")
    today.wait_for_url("**q=disk**")
    today.get_by_label("Your account").click()
    today.get_by_role("button", name="Sign out").click()
    today.wait_for_url("**/accounts/login/")
    today.go_back()
    expect(today.get_by_role("heading", name="Sign in")).to_be_visible()
    assert "disk is full" not in today.evaluate("JSON.stringify([localStorage, sessionStorage])")


def test_a_page_that_has_lost_the_server_says_so_until_it_is_back(today, console_errors):
    today.context.set_offline(True)
    refresh(today)
    expect(today.get_by_role("alert")).to_contain_text("since 07:20:00. What you see may be out of date")
    today.context.set_offline(False)
    refresh(today)
    expect(today.locator("#trouble")).to_be_hidden(timeout=45_000)
    console_errors.clear()


def test_the_theme_follows_the_system_until_one_is_chosen_and_is_set_before_the_first_paint(today):
    page = today.locator("html")
    today.emulate_media(color_scheme="dark")
    expect(page).to_have_attribute("data-bs-theme", "dark")
    today.emulate_media(color_scheme="light")
    expect(page).to_have_attribute("data-bs-theme", "light")
    today.get_by_label("Your account").click()
    today.get_by_role("button", name="Dark").click()
    today.add_init_script(
        """new MutationObserver(() => {
          if (document.body) window.firstTheme ??= document.documentElement.dataset.bsTheme ?? "none";
        }).observe(document, { childList: true, subtree: true })"""
    )
    for address in ("/admin/", "/alerts/"):
        today.goto(address)
        assert today.evaluate("firstTheme") == "dark"
    today.emulate_media(media="print")
    expect(today.locator("body")).to_have_css("color", "rgb(27, 36, 51)")
    expect(today.get_by_role("navigation", name="Main")).to_be_hidden()


def test_the_keyboard_alone_finds_a_page_then_filters_sorts_and_saves_its_list(today):
    keys = today.keyboard
    keys.press("/")
    keys.type("aler")
    expect(today.locator("#finds").get_by_role("link", name="Alerts")).to_be_visible()
    keys.press("ArrowDown")
    keys.press("Enter")
    today.wait_for_url("**/alerts/")

    heading = today.get_by_role("link", name="Alert", exact=True)
    heading.press("Enter")
    today.wait_for_url("**/alerts/?sort=title")
    expect(heading).to_be_focused()
    today.get_by_label("Search").fill("disk")
    today.wait_for_url("**/alerts/?q=disk&sort=title")

    today.get_by_role("button", name="Save this view").press("Enter")
    keys.press("Tab")
    keys.type("Disks\n")
    expect(today.get_by_role("link", name="Disks")).to_have_attribute("aria-current", "true")
    today.get_by_role("button", name="Export").press("ArrowDown")
    with today.expect_download() as download:
        keys.press("Enter")
    assert "The disk is full" in download.value.path().read_text()


def test_the_sidebars_counts_keep_up_and_a_refresh_keeps_the_keyboards_place(today):
    alerts = today.get_by_role("navigation", name="Main").get_by_role("link", name="Alerts")
    expect(alerts).to_have_text("Alerts 1 waiting")
    link = today.get_by_role("link", name="The disk is full")
    link.focus()
    raise_alert("other", "Another matter", now=clock.now())
    refresh(today)
    expect(alerts).to_have_text("Alerts 2 waiting")
    expect(today.get_by_text("Another matter")).to_be_visible()
    expect(link).to_be_focused()
