"""axe on the pages that the routes lead to, in both themes, and whether each fits on a phone.

It takes one page of each family. With CLEARHOUSE_WALK=all (`make accessibility`) it takes every page, and
with any other value those whose address matches it as a regular expression.
"""

import os
import re

import pytest
from axe_playwright_python.base import AXE_SCRIPT

from backoffice.access.declarations import meets
from backoffice.access.roles import MACHINE_ROLES, MEMBER_ROLES, Role
from backoffice.access.scope import visible
from backoffice.pages.views import PanelView
from tests.furnishing import furnished_house
from tests.routes import addresses, all_routes, model_admin
from tests.users import make_user, signed_in

pytestmark = pytest.mark.browser

WALK = os.environ.get("CLEARHOUSE_WALK")
# Home, a list, a record, a form, a four-eyes form, a report and the admin.
FAMILIES = (
    r"^/(|payments/|margin/calls/\d+/|trades/upload/|approvals/ask/change-parameter/|reports/four-eyes/"
    r"|admin/members/member/)$"
)
# What every page repeats is checked on a few.
FRAME, WITH_THE_FRAME = [".sidebar", ".topbar", "#nav-sidebar"], {"/", "/payments/", "/admin/members/member/"}
WIDE, PHONE = {"width": 1440, "height": 900}, {"width": 390, "height": 844}
RULES_OF_COLOUR = {"runOnly": ["color-contrast", "link-in-text-block"]}

SERIOUS = """async ([options, exclude]) => {
  const quick = { resultTypes: ["violations"], preload: false };
  const { violations } = await axe.run({ exclude }, { ...options, ...quick });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes: [{ html, any }] }) => `${id}: ${html.slice(0, 160)} ${any[0]?.message ?? ""}`);
}"""


def pages_of(user):
    """The addresses at which this user gets a whole page. Panels are checked inside theirs."""
    client, admin_views = signed_in(user), set()
    for route in all_routes():
        is_panel = issubclass(route.view_class or object, PanelView)
        if route.is_api or is_panel or not route.name.rpartition(":")[2] or not meets(user, route.need()):
            continue
        if route.pattern.startswith("accounts/") and route.arguments:
            continue
        records = visible(route.records, user) if route.lookup else None
        if route.lookup and not records.exists():
            continue
        for address in addresses(route, records):
            if WALK != "all" and not re.search(WALK or FAMILIES, address):
                continue
            if admin := model_admin(route.view):
                # One class draws the pages of a hundred tables.
                if (view := (type(admin), route.lookup)) in admin_views:
                    continue
                admin_views.add(view)
            response = client.get(address)
            if response.status_code == 200 and not response.streaming and b"<html" in response.content[:200]:
                yield address


def faults_at(tab, address):
    tab.set_viewport_size(WIDE)
    tab.emulate_media(color_scheme="light")
    tab.goto(address)
    tab.wait_for_function("() => !document.querySelector('.slot [data-loading], .htmx-request')")
    tab.evaluate(AXE_SCRIPT)
    left_out = [] if address in WITH_THE_FRAME else FRAME
    faults = tab.evaluate(SERIOUS, [{}, left_out])
    tab.emulate_media(color_scheme="dark")
    tab.locator("[data-bs-theme=dark]").wait_for()
    tab.evaluate("document.getAnimations().forEach((each) => each instanceof CSSTransition && each.finish())")
    faults += [f"in the dark, {fault}" for fault in tab.evaluate(SERIOUS, [RULES_OF_COLOUR, left_out])]
    tab.set_viewport_size(PHONE)
    if (width := tab.evaluate("document.documentElement.scrollWidth")) > PHONE["width"]:
        faults.append(f"{width} pixels wide on a phone")
    return [f"{address}: {fault}" for fault in faults]


def test_no_page_has_a_serious_fault(sign_in, console_errors):
    house = furnished_house()
    users = [make_user(*(set(Role) - {*MEMBER_ROLES, *MACHINE_ROLES}), username="staff")]
    if WALK:
        users.append(make_user(Role.MEMBER_ADMINISTRATOR, member=house["ALPHA"]))
    faults, walked = [], 0
    for user in users:
        tab = sign_in(user)
        for address in pages_of(user):
            found = faults_at(tab, address) + [f"{address}: {error}" for error in console_errors]
            console_errors.clear()
            print(user, address, *found, sep="\n  " if found else " ", flush=True)  # noqa: T201
            faults, walked = faults + found, walked + 1
    assert walked >= (1 if WALK else 7)
    assert not faults, "\n".join(faults)


def test_the_sign_in_and_error_pages_have_no_serious_fault(live_server, db, open_tab, console_errors):
    tab = open_tab(live_server.url)
    assert faults_at(tab, "/accounts/login/") + faults_at(tab, "/nowhere/") == []
    assert "404" in console_errors.pop()

    tab.evaluate("document.querySelector('h1').style.color = '#333'")
    assert tab.evaluate(SERIOUS, [RULES_OF_COLOUR, []])[0].startswith("color-contrast")
