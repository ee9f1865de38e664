from datetime import UTC, datetime

import pytest
from django.db import connection, transaction

from backoffice.access.models import User
from backoffice.audit import trail
from backoffice.audit.models import AuditEntry
from backoffice.db.bulk import insert_all
from backoffice.db.compiled import compiled

pytestmark = pytest.mark.django_db

AWKWARD = "100% o'clock \\N\t$1 %s"
named = compiled(lambda names, active: User.objects.filter(username__in=names, is_active=active))


def test_a_compiled_query_reads_fresh_rows_for_each_call_s_arguments():
    assert named([], True) == []
    first, second = (User.objects.create(username=name, name=name) for name in ("plain", AWKWARD))
    assert named({AWKWARD}, True) == [second]
    assert named(["plain", "nobody"], True)[0].name == first.name
    assert named(["plain"], False) == []


def test_a_compiled_query_keeps_its_constants_as_text():
    User.objects.create(username=AWKWARD, name="Found")
    assert compiled(lambda: User.objects.filter(username=AWKWARD).values_list("name", flat=True))() == [
        "Found"
    ]


@pytest.mark.django_db(transaction=True)
def test_a_compiled_query_outlives_a_rollback_and_its_connection():
    user = User.objects.create(username="plain", name="Plain")
    connection.close()
    with transaction.atomic():
        assert named(["plain"], True) == [user]
        transaction.set_rollback(True)
    assert named(["plain"], True) == [user]
    connection.close()
    assert named(["plain"], True) == [user]


def test_records_inserted_at_once_come_back_as_they_were_and_in_order():
    user, now = User.objects.create(username="plain", name="Plain"), datetime(2026, 3, 9, 7, tzinfo=UTC)
    entries = insert_all(
        [trail.entry(name, user, actor=None, now=now, reason=AWKWARD, after={AWKWARD: now}) for name in "abc"]
    )
    stored = list(AuditEntry.objects.order_by("pk"))
    assert stored == entries
    assert [(each.action, each.at, each.reason, each.after) for each in stored] == [
        (name, now, AWKWARD, {AWKWARD: "2026-03-09T07:00:00Z"}) for name in "abc"
    ]
