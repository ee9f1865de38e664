"""The users who walk the routes, and what their visits give away or change."""

import re
from contextlib import contextmanager

from django.db import connection
from django.test.utils import CaptureQueriesContext

from backoffice.access.declarations import meets
from backoffice.access.scope import visible
from tests.explaining import Inquirer
from tests.routes import addresses
from tests.users import api_client, signed_in

# A poll of the feed gives new events their positions.
WRITE = re.compile(
    r'\s*(INSERT INTO|COPY|UPDATE|DELETE FROM) (?!"django_session"|feed_feedevent SET position)'
)


class Caller:
    def __init__(self, user):
        self.user, self._browser, self._program = user, signed_in(user), api_client(user)
        self.inquirer = Inquirer(user)
        self.credentials = {"Authorization": self._program._credentials["HTTP_AUTHORIZATION"]}

    def client(self, route):
        return self._program if route.is_api else self._browser


def text_of(response):
    return response.getvalue().decode(errors="replace").lower()


def marks_in(text, caller):
    firm = caller.user.member
    return [mark for mark in (firm.code, firm.name, firm.lei, firm.bic) if mark.lower() in text.lower()]


@contextmanager
def nothing_written():
    with CaptureQueriesContext(connection) as queries:
        yield
    assert [query["sql"] for query in queries if WRITE.match(query["sql"])] == []


def callers_of(people, route, method):
    """Staff and a member, as far as they may, each with the addresses of records that they see."""
    for caller in (people.staff, people.alpha):
        if meets(caller.user, route.need(method)):
            records = visible(route.records, caller.user) if route.lookup else None
            yield caller, addresses(route, records if route.lookup and records.exists() else None)
