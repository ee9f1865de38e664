"""Whatever a member's user can see or do in the portal, their programs can through the API."""

import pytest

from backoffice.access.declarations import Anyone, meets
from backoffice.access.models import User
from backoffice.access.roles import MEMBER_ROLES
from tests.routes import all_routes

ROUTES = list(all_routes())
ENDPOINTS = {route.name.removeprefix("api:"): route for route in ROUTES if route.name.startswith("api:")}
PAGES = [
    route
    for route in ROUTES
    if not (route.is_api or isinstance(route.need(), Anyone) or route.name.startswith(("admin:", "demo:")))
]

# These arrange or find what other pages show, and do nothing to the books.
ONLY_FOR_PEOPLE = {
    "pages:home",
    "pages:past-day",
    "pages:clock",
    "pages:search",
    "pages:choose-columns",
    "pages:save-view",
    "pages:delete-view",
}
# A page's counterpart is the endpoint of the same name, or else those that are given here.
COUNTERPARTS = {
    "access:add": "access:list",
    "approvals:ask": "approvals:list",
    "circulars:appoint": "circulars:spokespeople",
    "circulars:pending": "circulars:list",
    "committees:matters": "committees:meetings committees:seats",
    "committees:nominate": "committees:people",
    "committees:room": "committees:proceedings",
    "defaults:bid": "defaults:bids",
    "defaults:election": "defaults:answer",
    "defaults:portal": "defaults:auctions",
    "fund:member": "fund:overview",
    "fund:own": "fund:overview",
    "fund:panel": "fund:overview",
    "ledger:past-balances": "ledger:balances",
    "lifecycle:designate": "lifecycle:designations",
    "lifecycle:netting": "lifecycle:designations lifecycle:choices",
    "lifecycle:of-trade": "lifecycle:lineage",
    "lifecycle:under-way": "lifecycle:list",
    "margin:cash-list": "margin:swap-cash",
    "margin:latest-marks": "margin:marks",
    "margin:member-history": "margin:assessments",
    "margin:past-calls": "margin:calls",
    "margin:past-margin": "margin:assessments",
    "margin:pool-history": "margin:assessments",
    "margin:recent": "margin:calls",
    "members:matters": "members:applications members:substitutions",
    "members:own": "members:detail",
    "members:past-terms": "members:terms",
    "movements:deposit": "movements:deposits",
    "movements:of-pool": "movements:list",
    "movements:substitute": "movements:substitutions",
    "movements:transfer": "movements:transfers",
    "movements:under-way": "movements:list",
    "movements:withdraw": "movements:withdrawals",
    "notices:panel": "notices:list",
    "notices:past-notices": "notices:list",
    "novation:backload-page": "novation:backload",
    "novation:of-trade": "novation:acceptances",
    "novation:to-accept": "novation:acceptances",
    "reports:panel": "reports:list",
    "reports:past-reports": "reports:list",
    "risk:coverages": "risk:coverage",
    "risk:what-if-upload": "risk:what-if",
    "settlement:days-over": "settlement:projected",
    "settlement:past-cycle": "settlement:cycle",
    "settlement:trade": "settlement:cycles",
    "trades:list": "novation:trades",
    "trades:recent": "novation:trades",
    "uploads:detail": "uploads:choose uploads:confirm uploads:discard",
    "uploads:progress": "uploads:detail",
}


def counterparts(page):
    return [ENDPOINTS[name] for name in COUNTERPARTS.get(page.name, page.name).split() if name in ENDPOINTS]


@pytest.mark.parametrize("role", MEMBER_ROLES)
def test_each_page_and_form_has_an_endpoint_that_the_same_user_may_call(role):
    user, missing = User(roles=[role]), []
    for page in PAGES:
        method = "POST" if "POST" in page.methods and meets(user, page.need("POST")) else "GET"
        if meets(user, page.need(method)) and page.name not in ONLY_FOR_PEOPLE:
            able = [each for each in counterparts(page) if method in each.methods]
            if not (able and all(meets(user, each.need(method)) for each in able)):
                missing.append(f"{method} {page.name}")
    assert missing == [], "Add an endpoint, and if its name differs a line to COUNTERPARTS."


def test_a_list_has_all_the_filters_of_its_page():
    administrator = User(roles=list(MEMBER_ROLES))
    for page in PAGES:
        if meets(administrator, page.need()):
            offered = {name for each in counterparts(page) for name in each.filters}
            assert set(page.filters) <= offered, page.name


def test_the_exceptions_name_only_what_exists():
    assert {*ONLY_FOR_PEOPLE, *COUNTERPARTS} - {route.name for route in ROUTES} == set()
    assert {name for names in COUNTERPARTS.values() for name in names.split()} - set(ENDPOINTS) == set()
