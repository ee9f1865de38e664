"""The system's Chromium, driven by Playwright. A test fails if the browser's console shows an error."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.users import PASSWORD


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if chromium is None:
        required = os.environ.get("CLEARHOUSE_REQUIRE_ALL_TESTS")
        (pytest.fail if required else pytest.skip)("Chromium is not installed.")
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop in this thread, which Django mistakes for asynchronous code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def console_errors():
    """A test that provokes an error on purpose clears this list."""
    errors = []
    yield errors
    assert errors == []


@pytest.fixture
def open_tab(browser, console_errors):
    """Opens a tab with its own cookies on the server at an address."""
    contexts = []

    def open_tab(address):
        contexts.append(browser.new_context(base_url=address, viewport={"width": 1440, "height": 900}))
        tab = contexts[-1].new_page()
        tab.set_default_timeout(15_000)
        tab.on("console", lambda message: message.type == "error" and console_errors.append(message.text))
        tab.on("pageerror", lambda error: console_errors.append(str(error)))
        return tab

    yield open_tab
    for context in contexts:
        context.close()


@pytest.fixture
def sign_in(live_server, transactional_db, open_tab):
    """Signs a user of tests/users.py in to the live server, and gives the tab."""

    def sign_in(user):
        tab = open_tab(live_server.url)
        tab.goto("/")
        tab.get_by_label("Username").fill(user.username)
        tab.get_by_label("Password").fill(PASSWORD)
        tab.get_by_role("button", name="Sign in").click()
        tab.get_by_role("navigation", name="Main").wait_for()
        return tab

    return sign_in
