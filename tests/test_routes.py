"""Every route, filled from a worked house: who gets what, and that nothing gives a 500."""

import re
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
from backoffice.db.searching import Number
from backoffice.pages.finding import SEARCHABLES
from backoffice.pages.lists import ListPage
from clearing.novation.models import Backload
from tests.api import conventions, fuzzing
from tests.callers import Caller, callers_of, marks_in, nothing_written, text_of
from tests.exports import csv_rows, workbook_rows
from tests.furnishing import furnished_house
from tests.routes import addresses, all_routes
from tests.users import make_user

pytestmark = pytest.mark.django_db

ROUTES = list(all_routes())
CLOSED = [route for route in ROUTES if route.need() is not Anyone.AT_ALL]
HOUSE = [route for route in CLOSED if not route.pattern.startswith("accounts/")]
LISTS = [route for route in HOUSE if issubclass(route.view_class or object, ListPage | ListEndpoint)]
SEARCH = next(route for route in ROUTES if route.name == "pages:search")
ENDPOINTS = [route for route in HOUSE if route.name.startswith("api:")]
OPERATIONS = [(route, method) for route in ENDPOINTS for method in route.methods]
LIST_PAGES = [route for route in LISTS if not route.is_api]
# An auditor gets past the gate of these, and the service refuses: they have no request and may make none.
GUARDED_BY_THE_SERVICE = {"approvals:withdraw", "api:approvals:withdraw", "api:approvals:list"}
# These keep only a user's own way of looking at a list.
PREFERENCES = {"pages:choose-columns", "pages:save-view", "pages:delete-view"}
# A POST to these asks a question, and stores nothing.
QUESTIONS = {"risk:what-if", "risk:what-if-upload", "api:risk:what-if"}
# Generated requests go to these in every run, and to all endpoints in `make fuzz-api`.
ALWAYS_FUZZED = {
    "api:access:list",
    "api:approvals:list",
    "api:feed:events",
    "api:lifecycle:terminate",
    "api:movements:deposits",
    "api:novation:trades",
}
RESULTS = {"HX-Target": "results"}
ODD_VALUES = ["9" * 30, "0001-01-01", "9999-12-31", "-1", "NaN", "'%_\\<é"]


def each_of(routes):
    return pytest.mark.parametrize("route", routes, ids=str)


@pytest.fixture(scope="module")
def people(django_db_setup, django_db_blocker, tmp_path_factory):
    """The house is built once, in a transaction around all these tests."""
    folder = tmp_path_factory.mktemp("house")
    with django_db_blocker.unblock(), transaction.atomic():
        with override_settings(DATA_FOLDER=folder, BANK_OUTBOX=folder / "out", BANK_INBOX=folder / "in"):
            house = furnished_house()
        # Deferred checks would otherwise run again at the end of every test.
        connection.check_constraints()
        # Autovacuum cannot see these rows, and plans that are made for empty tables take minutes.
        connection.cursor().execute("ANALYZE")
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
    """Each amount also opens an explanation that comes to it: see "Explanations" in docs/pages.md."""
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
            if not (response.streaming or route.name == "explaining:why"):
                assert caller.inquirer.faults_in(response) == []
    assert marks_in(str(people.alpha.inquirer.read), people.bravo) == []


@each_of(HOUSE)
def test_a_member_gets_nothing_of_anothers(people, route):
    client = people.alpha.client(route)
    if not (meets(people.alpha.user, route.need()) or meets(people.alpha.user, route.need("POST"))):
        address = addresses(route)[0]
        assert (client.get(address).status_code, client.post(address).status_code) == (403, 403)
        return

    readable = addresses(route)
    if route.lookup and (hasattr(route.records.model, "member_paths") or route.records.model is Backload):
        own = visible(route.records, people.alpha.user)
        for address in addresses(route, visible(route.records, people.bravo.user).exclude(pk__in=own)):
            with nothing_written():
                statuses = {client.get(address).status_code, client.post(address).status_code}
            assert statuses <= {403, 404, 405}, address
        readable += addresses(route, own)
    for address in readable:
        assert marks_in(text_of(client.get(address)), people.bravo) == []


@each_of([route for route in LISTS if meets(User(roles=[Role.MEMBER_ADMINISTRATOR]), route.need())])
def test_a_member_finds_nothing_of_anothers_by_searching(people, route):
    """A page repeats what was typed, so it may name BRAVO as often as it names a firm that does not exist."""
    address = addresses(route, visible(route.records, people.alpha.user) if route.lookup else None)[0]
    for name in route.filters:
        found, echoed = (
            text_of(people.alpha.client(route).get(address, {name: code}, headers=RESULTS)).count(
                code.lower()
            )
            for code in ("BRAVO", "ZULUS")
        )
        assert found == echoed, name


@each_of(LIST_PAGES)
def test_an_export_holds_the_rows_of_its_page_and_nothing_of_another_members(people, route):
    """With every column on offer. Another's record, as the list's subject, is not found."""
    query = {"columns": ",".join(route.view_class.table_class.base_columns)}
    for caller in (people.staff, people.alpha):
        records = visible(route.records, caller.user) if route.lookup else None
        if not meets(caller.user, route.need()) or (route.lookup and not records.exists()):
            continue
        client, address = caller.client(route), addresses(route, records)[0]
        page = client.get(address, query, headers=RESULTS)
        names, *rows = csv_rows(client.get(address, query | {"export": "csv"}))
        assert len(rows) == page.context["table"].page.paginator.count
        assert page.context["table"].data.data._result_cache is None, "The page has loaded every row."
        assert not re.search(r"</\w+>|&\w+;", str(rows))
        if caller is people.alpha:
            assert "Member" not in names
            assert marks_in(str(rows), people.bravo) == []
            (sheet,) = workbook_rows(client.get(address, query | {"export": "xlsx"})).values()
            assert (sheet[0], len(sheet) - 1, marks_in(str(sheet), people.bravo)) == (names, len(rows), [])
    if route.lookup:
        foreign = route.records.exclude(pk__in=visible(route.records, people.alpha.user))
        for address in route.addresses(route.keys(foreign)):
            assert people.alpha.client(route).get(address, {"export": "csv"}).status_code in (403, 404)


@pytest.mark.parametrize("kind", SEARCHABLES, ids=lambda kind: kind.records.model.__name__)
def test_the_search_box_finds_each_kind_but_gives_a_member_nothing_of_anothers(people, kind):
    def found_by(caller, text):
        response = caller.client(SEARCH).get("/search/", {"q": text}, headers={"HX-Target": "finds"})
        return [hit for each in response.context["found"] for hit in each.hits]

    finder = people.staff if kind.audience.includes(people.staff.user) else people.bravo
    foreign = visible(kind.records, finder.user).exclude(pk__in=visible(kind.records, people.alpha.user))
    if of_bravo := visible(foreign, people.bravo.user):
        foreign = of_bravo
    record = foreign.order_by("pk").last()
    assert record, f"Add a {kind.records.model.__name__} in tests/furnishing.py."
    fields = ["pk" if isinstance(lookup, Number) else lookup.field for lookup in kind.lookups]
    for text in filter(None, kind.records.filter(pk=record.pk).values_list(*fields).get()):
        assert kind.hit(record) in kind.hits(str(text).lower(), finder.user, 1000), text
        given = found_by(people.alpha, text)
        assert kind.hit(record).url not in [hit.url for hit in given], text
        assert marks_in(str(given), people.bravo) == []


@each_of(HOUSE)
def test_an_auditor_changes_nothing(people, route):
    client, is_admin = people.auditor.client(route), route.name.startswith("admin:")
    # The admin tells a POST from all else, and knows no other method.
    senders = [client.post] if is_admin else [client.post, client.put, client.delete]
    for address in addresses(route):
        with nothing_written():
            statuses = {send(address).status_code for send in senders}
        # The admin's own pages treat a POST as reading, which `nothing_written` has just confirmed.
        if not (is_admin or route.name in GUARDED_BY_THE_SERVICE | QUESTIONS | PREFERENCES):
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
def test_odd_filters_pages_and_sortings_give_no_500(people, route, monkeypatch):
    monkeypatch.setattr(route.view_class, "per_page", 2, raising=False)
    client, address = people.staff.client(route), addresses(route)[0]
    queries = [{name: value} for name in route.filters for value in ODD_VALUES]
    if not route.is_api:
        queries += [dict.fromkeys(("page", "sort", "columns", "per_page"), value) for value in ODD_VALUES]
    if table := getattr(route.view_class, "table_class", None):
        queries += [{"sort": f"-{column}"} for column in table.base_columns]
    few = {"limit": 2} if route.is_api and route.view_class.pagination_class else {}
    for query in queries:
        assert client.get(address, few | query, headers=RESULTS).status_code < 500, query


@each_of(LISTS)
def test_more_rows_cost_a_list_no_more_queries(people, route, monkeypatch):
    def queries(rows):
        monkeypatch.setattr(route.view_class, "per_page", rows, raising=False)
        with CaptureQueriesContext(connection) as captured:
            people.staff.client(route).get(addresses(route)[0], {"limit": rows})
        return len(captured)

    # A prefetch is skipped where the one row has nothing to fetch.
    assert queries(50) <= queries(1) + 1


@each_of(ENDPOINTS)
def test_an_endpoint_keeps_the_conventions_and_its_schema(people, route, monkeypatch):
    caller, (address, *_) = next(callers_of(people, route, route.methods[0]))
    conventions.check_errors(route, address, caller.client(route), stranger=Client())
    if "GET" in route.methods:
        conventions.check_list(route, address, caller.client(route))
        for reader, readable in callers_of(people, route, "GET"):
            fuzzing.read(route, readable, reader.credentials)
    if "POST" in route.methods:
        writer, _ = next(callers_of(people, route, "POST"))
        conventions.check_idempotency(route, address, writer.client(route), monkeypatch)


@pytest.mark.parametrize(
    ("route", "method"),
    [each for each in OPERATIONS if fuzzing.EXAMPLES or each[0].name in ALWAYS_FUZZED],
    ids=str,
)
def test_generated_requests_give_no_500_and_no_breach_of_the_schema(people, route, method):
    for caller, known in callers_of(people, route, method):
        fuzzing.fuzz(route, method, known, caller.credentials, fuzzing.EXAMPLES or 8)
