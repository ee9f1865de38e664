"""The sidebar, and the pages that span apps. Each app registers its own in a `navigation` module.

An item or a panel is shown to those who have the right that its view declares.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from enum import Enum, StrEnum
from functools import lru_cache
from typing import Any

from django.db.models import QuerySet
from django.urls import NoReverseMatch, resolve, reverse

from backoffice.access.declarations import Need, meets, need_of
from backoffice.access.models import User


class Group(StrEnum):
    DAY = "The day"
    CLEARING = "Clearing"
    MARGIN = "Margin"
    SETTLEMENT = "Settlement"
    CASH = "Cash"
    RISK = "Risk"
    MEMBERS = "Membership"
    RECORDS = "Records"
    SET_UP = "Set-up"


# Any other group takes the icon of its first item.
GROUP_ICONS = {Group.RISK: "gauge", Group.RECORDS: "archive", Group.SET_UP: "settings"}


class Audience(Enum):
    EVERYONE = "everyone"
    STAFF = "staff"
    MEMBERS = "members"

    def includes(self, user: User) -> bool:
        return self in (Audience.EVERYONE, Audience.MEMBERS if user.member_id else Audience.STAFF)


class Slot(StrEnum):
    """A page that is made of panels. A panel's URL takes the member's code, or else no argument.

    `TODAY_FIRST` is what Today leads with, and is full. A panel in `PAST_DAY` takes the day.
    """

    TODAY_FIRST = "today-first"
    TODAY = "today"
    PAST_DAY = "past-day"
    PORTAL = "portal"
    MEMBER = "member"


def request_slot(action: str) -> str:
    """The slot on the page of a four-eyes request for this action. A panel's URL takes the request's id."""
    return f"request:{action}"


@dataclass(frozen=True, slots=True)
class Item:
    """As many of `waiting` as the user may see are counted beside it, in red if they are `urgent`."""

    group: Group
    label: str
    url_name: str
    icon: str
    _: KW_ONLY
    order: int = 50
    audience: Audience = Audience.EVERYONE
    waiting: QuerySet[Any] | None = field(default=None, compare=False, repr=False)
    urgent: bool = False


@dataclass(frozen=True, slots=True)
class Panel:
    """`width` is in twelfths of the page, and `refresh` in seconds."""

    slot: str
    url_name: str
    _: KW_ONLY
    order: int = 50
    width: int = 6
    refresh: int | None = None


_ITEMS: list[Item] = []
_PANELS: dict[str, list[Panel]] = defaultdict(list)


def register(*entries: Item | Panel) -> None:
    for entry in entries:
        if isinstance(entry, Item):
            _ITEMS.append(entry)
        else:
            _PANELS[entry.slot].append(entry)


def may_open(user: User, url: str) -> bool:
    return meets(user, _need_at(url.partition("?")[0]))


@lru_cache(maxsize=1000)
def _need_at(path: str) -> Need | None:
    return need_of(resolve(path).func)


def menu(user: User) -> list[tuple[Item, str]]:
    """The user's items with their addresses, in the order of the sidebar."""
    items = sorted(_ITEMS, key=lambda item: (list(Group).index(item.group), item.order))
    linked = [(item, reverse(item.url_name)) for item in items if item.audience.includes(user)]
    return [(item, url) for item, url in linked if may_open(user, url)]


def panels(slot: str, user: User, arguments: Sequence[object]) -> list[tuple[Panel, str]]:
    ordered = sorted(_PANELS.get(slot, ()), key=lambda panel: panel.order)
    linked = [(panel, _address(panel, arguments)) for panel in ordered]
    return [(panel, url) for panel, url in linked if may_open(user, url)]


def _address(panel: Panel, arguments: Sequence[object]) -> str:
    try:
        return reverse(panel.url_name, args=arguments)
    except NoReverseMatch:
        return reverse(panel.url_name)


register(
    Item(Group.DAY, "Today", "pages:home", "sunrise", order=0, audience=Audience.STAFF),
    Item(Group.DAY, "Home", "pages:home", "house", order=0, audience=Audience.MEMBERS),
    Item(Group.SET_UP, "API reference", "api-reference", "braces", order=90),
    Panel(Slot.TODAY_FIRST, "pages:attention", order=2, width=7, refresh=10),
)
