import pytest
from django.db import connection

from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from backoffice.pages.finding import SEARCHABLES, find
from tests.users import make_user, signed_in

LARGE = [(kind, lookup) for kind in SEARCHABLES if not kind.few for lookup in kind.lookups]


def titles(text, user, most=5):
    return {found.title: [hit.title for hit in found.hits] for found in find(text, user, most)}


@pytest.mark.parametrize(
    ("kind", "lookup"), LARGE, ids=lambda each: getattr(each, "title", None) or str(each)
)
def test_every_lookup_in_a_large_table_has_its_index(db, kind, lookup):
    with connection.cursor() as cursor:
        cursor.execute("SET LOCAL enable_seqscan = off; SET LOCAL enable_indexscan = off")
    plan = lookup.find(kind.records.select_related(None), "12345").explain()
    assert any("Index Cond" in line and "12345" in line for line in plan.splitlines()), plan


def test_an_exact_id_comes_first_and_more_are_announced(now, operator):
    for name in ("desk-10", "DESK-1", "desk-11"):
        make_user(Role.AUDITOR, username=name)
    (users,) = find("Desk-1", operator, 2)
    assert ([hit.title for hit in users.hits], users.has_more) == (["Desk 1", "Desk 10"], True)


def test_a_request_is_found_by_its_number_or_the_starts_of_its_words(risk, now):
    change = {"name": "cls_cut_off", "value": "07:45", "valid_from": "2026-04-01"}
    request = four_eyes.ask("change-parameter", change, reason="As agreed", maker=risk, now=now)
    for text in (f"#{request.pk}", "cut cls", "CLS cut-off"):
        assert titles(text, risk)["Requests"] == [request.summary]
    assert titles("cls nothing", risk) == {}


def test_enter_leads_straight_to_the_only_thing_found(firms, operator):
    desk = signed_in(operator)
    assert desk.get("/search/", {"q": firms[0].lei.lower()}).url == "/members/ALPHA/"
    assert desk.get("/search/", {"q": "audit t"}).url == "/audit/"


def test_a_member_is_offered_no_page_that_it_may_not_open(firms):
    assert titles("audit", make_user(Role.MEMBER_USER, member=firms[0])) == {}


def test_odd_text_finds_nothing_and_stays_text(firms, operator):
    desk = signed_in(operator)
    for text in ("%", "_", "\\", "'", "!(&|:*", "9" * 5000, "²", "<script>", "ß\u202e"):
        page = desk.get("/search/", {"q": text}).text
        assert ("Nothing was found" in page, "<script>" in page) == (True, False), text
