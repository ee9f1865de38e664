"""The one search box. Each app registers what it can find in its own `search` module."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.db.searching import Lookup
from backoffice.pages.models import SavedView
from backoffice.pages.navigation import Audience, may_open, menu
from backoffice.pages.views import Page

_LONGEST_TEXT = 200
_IN_THE_BOX = 5
_ON_THE_PAGE = 25


@dataclass(frozen=True, slots=True)
class Hit:
    title: str
    url: str
    detail: str = ""


@dataclass(frozen=True, slots=True)
class Searchable:
    """A user finds only records that are `visible` to them, and whose page they may open.

    Each lookup needs its index, unless the table has only `few` rows however large the book grows.
    """

    title: str
    records: QuerySet[Any]
    lookups: Sequence[Lookup]
    hit: Callable[[Any], Hit]
    _: KW_ONLY
    order: int = 50
    audience: Audience = Audience.EVERYONE
    few: bool = False

    def hits(self, text: str, user: User, most: int) -> Iterator[Hit]:
        records = visible(self.records, user)
        for lookup in self.lookups:
            hits = map(self.hit, lookup.find(records, text)[:most])
            yield from (hit for hit in hits if may_open(user, hit.url))


@dataclass(frozen=True, slots=True)
class Found:
    title: str
    hits: list[Hit]
    has_more: bool


SEARCHABLES: list[Searchable] = []


def register(*searchables: Searchable) -> None:
    SEARCHABLES.extend(searchables)
    SEARCHABLES.sort(key=lambda each: each.order)


def find(text: str, user: User, most: int) -> list[Found]:
    offered = [each for each in SEARCHABLES if each.audience.includes(user)]
    kinds = [
        ("Pages", _pages(text, user)),
        *((each.title, each.hits(text, user, most + 1)) for each in offered),
    ]
    found = [(title, list(dict.fromkeys(hits))) for title, hits in kinds]
    return [Found(title, hits[:most], len(hits) > most) for title, hits in found if hits]


def _pages(text: str, user: User) -> Iterator[Hit]:
    for item, url in menu(user):
        if f" {text}".lower() in f" {item.label}".lower():
            yield Hit(item.label, url, item.group)
    for saved in SavedView.objects.filter(owner=user, name__icontains=text):
        yield Hit(saved.name, saved.get_absolute_url(), "Your saved view")


class Search(Page):
    """The box gets a few of each kind as one types. Enter leads to this page, or to the only thing found."""

    right = Right.READ
    title = "Find"
    lead = "A member, trade, payment, bank reference, request or page. The start of an id is enough."

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        text = request.GET.get("q", "").strip()[:_LONGEST_TEXT]
        in_the_box = request.headers.get("HX-Target") == "finds"
        found = find(text, self.user, _IN_THE_BOX if in_the_box else _ON_THE_PAGE) if text else []
        addresses = {hit.url for kind in found for hit in kind.hits}
        if len(addresses) == 1 and not in_the_box:
            return redirect(addresses.pop())
        self.template_name = "pages/found.html" if in_the_box else "pages/search.html"
        return self.render_to_response(self.get_context_data(text=text, found=found))
