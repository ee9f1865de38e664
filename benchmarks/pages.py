"""Today, the lists, search and a member's home on the large book, against the same on the usual one."""

from contextlib import ExitStack

from django.conf import settings
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from backoffice.pages.navigation import Slot, menu, panels
from benchmarks.books import BOTH, Books
from benchmarks.serving import Web, web_server
from benchmarks.sizes import QUICK
from benchmarks.timing import Figures, milliseconds
from demo.sample import logins

# A user, and an address.
Page = tuple[str, str]
_OPERATOR, _MEMBER = "operator", "alpha"
_QUICK_ADDRESSES = 3


class Visitor:
    def __init__(self, web: Web) -> None:
        self._web = web
        self._clients = {name: Client(headers={"host": "localhost"}) for name in (_OPERATOR, _MEMBER)}
        for name, client in self._clients.items():
            client.force_login(logins.user(name))

    def seconds(self, page: Page) -> float:
        user, address = page
        session = self._clients[user].cookies[settings.SESSION_COOKIE_NAME]
        return self._web.ask(address, {"Cookie": f"{session.key}={session.value}"})[0]

    def queries(self, page: Page) -> int:
        """Of a second visit, since the first may fill caches."""
        user, address = page
        self._clients[user].get(address)
        with CaptureQueriesContext(connection) as captured:
            self._clients[user].get(address)
        return len(captured)


def measure(books: Books) -> Figures:
    books.build_both()
    with ExitStack() as stack:
        visitors, counts = [], []
        for book in BOTH:
            stack.enter_context(books.copy(book))
            visitors.append(visitor := Visitor(stack.enter_context(web_server())))
            groups = _groups(books.seed)
            if books.size == QUICK:
                groups = {name: own[:_QUICK_ADDRESSES] for name, own in groups.items()}
            counts.append({page: visitor.queries(page) for own in groups.values() for page in own})
        rounds = range(1 + max(books.size.repeats // 100, 1))
        taken = {page: [[each.seconds(page) for each in visitors] for _ in rounds][1:] for page in counts[0]}

    def compared(pages: list[Page]) -> dict[str, float]:
        usual, large = (
            milliseconds([turn[at] for page in pages for turn in taken[page]], 95) for at in (0, 1)
        )
        return {"ratio": large / usual, "usual_p95_ms": usual, "large_p95_ms": large, "addresses": len(pages)}

    by_group = {name: compared(pages) for name, pages in groups.items()}
    slowest = sorted(taken, key=lambda page: -compared([page])["large_p95_ms"])[:5]
    return {
        "ratio": max(each["ratio"] for each in by_group.values()),
        **by_group,
        "slowest_p95_ms": {" ".join(page): compared([page])["large_p95_ms"] for page in slowest},
        "query_counts_that_differ": {
            " ".join(page): [usual, counts[1][page]]
            for page, usual in counts[0].items()
            if usual != counts[1][page]
        },
    }


def _groups(seed: int) -> dict[str, list[Page]]:
    """A page's panels are requests of their own. The lists are all that the sidebar leads to."""
    home, search = reverse("pages:home"), reverse("pages:search")

    def with_panels(name: str, slot: Slot) -> list[Page]:
        user = logins.user(name)
        arguments = [user.member.code] if user.member else []
        return [(name, home), *((name, address) for _, address in panels(slot, user, arguments))]

    users = (_OPERATOR, _MEMBER)
    return {
        "today": with_panels(_OPERATOR, Slot.TODAY),
        "member_home": with_panels(_MEMBER, Slot.PORTAL),
        "lists": [
            (name, address)
            for name in users
            for item, address in menu(logins.user(name))
            if item.url_name not in ("pages:home", "api-reference")
        ],
        "search": [
            (name, f"{search}?q={text}") for name in users for text in (f"B{seed}-0001", "alp", "nothing")
        ],
    }
