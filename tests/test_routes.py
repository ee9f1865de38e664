"""Every route, filled from a worked house: who gets what, and that nothing gives a 500."""

import re
from contextlib import contextmanager
from types import SimpleNamespace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction
from django.test import Client, override_settings
from django.test.utils import CaptureQueriesContext

from backoffice.access.declarations import Anyone, meets
from backoffice.access.models import User
from backoffice.access.roles import MACHINE_ROLES, MEMBER_ROLES, Role
from backoffice.access.scope import visible
from backoffice.api.endpoints import ListEndpoint
from backoffice.pages.lists import ListPage
from tests.furnishing import furnish
from tests.house import worked_house
from tests.routes import all_routes
from tests.users import api_client, make_user, signed_in

pytestmark = pytest.mark.django_db

ROUTES = list(all_routes())
CLOSED = [route for route in ROUTES if route.need() is not Anyone.AT_ALL]
HOUSE = [route for route in CLOSED if not route.pattern.startswith("accounts/")]
LISTS = [route for route in HOUSE if issubclass(route.view_class or object, ListPage | ListEndpoint)]
# An auditor gets past the gate of these, and the service refuses: they have no request and may make none.
GUARDED_BY_THE_SERVICE = {"approvals:withdraw", "api:approvals:withdraw", "api:approvals:list"}
# A POST to these asks a question, and stores nothing.
QUESTIONS = {"risk:what-if", "risk:what-if-upload", "api:risk:what-if"}
ODD_VALUES = ["9" * 30, "0001-01-01", "9999-12-31", "-1", "NaN", "'%_\\<é"]
WRITE = re.compile(r'(INSERT INTO|UPDATE|DELETE FROM) (?!"django_session")')


def each_of(routes):
    return pytest.mark.parametrize("route", routes, ids=str)


@pytest.fixture(scope="module")
def people(django_db_setup, django_db_blocker, tmp_path_factory):
    """The house is built once, in a transaction around all these tests."""
    folder = tmp_path_factory.mktemp("house")
    with django_db_blocker.unblock(), transaction.atomic():
        with override_settings(DATA_FOLDER=folder, BANK_OUTBOX=folder / "out", BANK_INBOX=folder / "in"):
            house = worked_house()
            furnish(house)
        # Deferred checks would otherwise run again at the end of every test.
        connection.check_constraints()
        staff = make_user(*(set(Role) - {*MEMBER_ROLES, *MACHINE_ROLES}), username="staff")
        alpha, bravo = (
            make_user(Role.MEMBER_ADMINISTRATOR, member=house[code]) for code in ("ALPHA", "BRAVO")
        )
        yield SimpleNamespace(
            staff=Caller(staff),
            auditor=Caller(make_user(Role.AUDITOR)),
            alpha=Caller(alpha),
            bravo=Caller(bravo),
        )
        transaction.set_rollback(True)


class Caller:
    def __init__(self, user):
        self.user, self._browser, self._program = user, signed_in(user), api_client(user)

    def client(self, route):
        return self._program if route.is_api else self._browser


def addresses(route, records=None):
    if not route.lookup:
        return route.addresses([])
    keys = route.keys(route.records if records is None else records)
    if route.lookup == "object_id":
        # The admin has a route for every table, and one right for them all.
        return route.addresses(keys[:1] or [0])
    assert keys, f"{route} cannot be filled: add a {route.records.model.__name__} in tests/furnishing.py."
    return route.addresses(keys)


def text_of(response):
    return response.getvalue().decode(errors="replace").lower()


@contextmanager
def nothing_written():
    with CaptureQueriesContext(connection) as queries:
        yield
    assert [query["sql"] for query in queries if WRITE.match(query["sql"])] == []


def test_every_route_declares_a_right():
    assert [str(route) for route in ROUTES if route.need() is None] == []


def test_only_signing_in_and_the_health_check_are_public():
    assert {route.pattern for route in ROUTES if Anyone.AT_ALL in (route.need(), route.need("POST"))} == {
        "healthz",
        "accounts/login/",
        "accounts/logout/",
        "accounts/inactive/",
        "accounts/welcome/<uidb64>/<token>/",
        "accounts/2fa/authenticate/",
        "accounts/oidc/<slug:provider_id>/login/",
        "accounts/oidc/<slug:provider_id>/login/callback/",
        "accounts/oidc/cancelled/",
    }


@each_of([route for route in CLOSED if route.name != "mfa_authenticate"])
def test_an_anonymous_user_gets_nothing(people, route):
    address, client = addresses(route)[0], Client()
    for response in (client.get(address), client.post(address)):
        if route.is_api:
            assert response.status_code == 401
        else:
            assert response.url.startswith("/accounts/login/?next=")


@each_of(HOUSE)
def test_reading_works_for_those_who_may_and_changes_nothing(people, route):
    readers = [caller for caller in (people.staff, people.alpha) if meets(caller.user, route.need())]
    assert readers
    for caller in readers:
        records = visible(route.records, caller.user) if route.lookup else None
        if caller is people.alpha and route.lookup and not records.exists():
            continue
        for address in addresses(route, records):
            with nothing_written():
                response = caller.client(route).get(address)
            assert response.status_code < 500, address
            assert "<script>" not in text_of(response)
            assert "/accounts/welcome/" not in text_of(response)


@each_of(HOUSE)
def test_a_member_gets_nothing_of_anothers(people, route):
    client, other = people.alpha.client(route), people.bravo.user.member
    if not (meets(people.alpha.user, route.need()) or meets(people.alpha.user, route.need("POST"))):
        address = addresses(route)[0]
        assert (client.get(address).status_code, client.post(address).status_code) == (403, 403)
        return

    readable = addresses(route)
    if route.lookup and hasattr(route.records.model, "member_paths"):
        own = visible(route.records, people.alpha.user)
        for address in addresses(route, visible(route.records, people.bravo.user).exclude(pk__in=own)):
            with nothing_written():
                statuses = {client.get(address).status_code, client.post(address).status_code}
            assert statuses <= {403, 404, 405}, address
        readable += addresses(route, own)
    for address in readable:
        text = text_of(client.get(address))
        assert [mark for mark in (other.code, other.name, other.lei, other.bic) if mark.lower() in text] == []


@each_of([route for route in LISTS if meets(User(roles=[Role.MEMBER_ADMINISTRATOR]), route.need())])
def test_a_member_finds_nothing_of_anothers_by_searching(people, route):
    """A page repeats what was typed, so it may name BRAVO as often as it names a firm that does not exist."""
    address = addresses(route, visible(route.records, people.alpha.user) if route.lookup else None)[0]
    for name in filters_of(route):
        found, echoed = (
            text_of(people.alpha.client(route).get(address, {name: code})).count(code.lower())
            for code in ("BRAVO", "ZULUS")
        )
        assert found == echoed, name


@each_of(HOUSE)
def test_an_auditor_changes_nothing(people, route):
    client = people.auditor.client(route)
    for address in addresses(route):
        with nothing_written():
            statuses = {send(address).status_code for send in (client.post, client.put, client.delete)}
        # The admin's own pages treat a POST as reading, which `nothing_written` has just confirmed.
        if not (route.name in GUARDED_BY_THE_SERVICE | QUESTIONS or route.name.startswith("admin:")):
            assert statuses <= {403, 405}, address


@each_of([route for route in HOUSE if hasattr(route.view_class, "post")])
def test_an_empty_or_senseless_post_gives_no_500(people, route):
    caller = people.staff if meets(people.staff.user, route.need("POST")) else people.alpha
    records = visible(route.records, caller.user) if route.lookup else None
    for address in addresses(route, records):
        upload = {"file": SimpleUploadedFile("odd.csv", b"\0\xff,")}
        options = {"format": "multipart"} if route.is_api else {}
        assert caller.client(route).post(address).status_code < 500
        assert caller.client(route).post(address, upload, **options).status_code < 500


@each_of([route for route in HOUSE if route.lookup == "pk"])
def test_an_id_beyond_the_databases_range_is_not_found(people, route):
    assert people.staff.client(route).get(route.addresses([10**30])[0]).status_code in (403, 404, 405)


@each_of(LISTS)
def test_odd_filters_pages_and_sortings_give_no_500(people, route):
    client, address = people.staff.client(route), addresses(route)[0]
    queries = [{name: value} for name in filters_of(route) for value in ODD_VALUES]
    queries += [dict.fromkeys(("page", "sort", "limit", "cursor"), value) for value in ODD_VALUES]
    if table := getattr(route.view_class, "table_class", None):
        queries += [{"sort": f"-{column}"} for column in table.base_columns]
    for query in queries:
        assert client.get(address, query, headers={"HX-Target": "results"}).status_code < 500, query


@each_of(LISTS)
def test_more_rows_cost_a_list_no_more_queries(people, route, monkeypatch):
    def queries(rows):
        monkeypatch.setattr(route.view_class, "per_page", rows, raising=False)
        with CaptureQueriesContext(connection) as captured:
            people.staff.client(route).get(addresses(route)[0], {"limit": rows})
        return len(captured)

    # A prefetch is skipped where the one row has nothing to fetch.
    assert queries(50) <= queries(1) + 1


def filters_of(route):
    filterset = getattr(route.view_class, "filterset_class", None)
    return list(filterset.base_filters) if filterset else []
