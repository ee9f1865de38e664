"""The sidebar as one user sees it: the day's pages, then a folded group for each job, with what waits."""

from dataclasses import dataclass
from itertools import groupby

from backoffice.access.models import User
from backoffice.access.scope import visible
from backoffice.pages.navigation import GROUP_ICONS, Group, Item, menu

# Counting stops here, so that a queue of a million costs no more than one of a hundred.
_MOST = 99


@dataclass(frozen=True, slots=True)
class Count:
    name: str
    number: int
    urgent: bool

    def __str__(self) -> str:
        return f"{_MOST}+" if self.number > _MOST else str(self.number)


@dataclass(frozen=True, slots=True)
class Link:
    item: Item
    url: str
    count: Count | None


@dataclass(frozen=True, slots=True)
class Branch:
    group: Group
    links: list[Link]

    @property
    def folds(self) -> bool:
        return self.group is not Group.DAY

    @property
    def icon(self) -> str:
        return GROUP_ICONS.get(self.group, self.links[0].item.icon)

    @property
    def count(self) -> Count:
        waiting = [link.count for link in self.links if link.count and link.count.number]
        total = sum(each.number for each in waiting)
        return Count(f"in {self.group}", total, any(each.urgent for each in waiting))


class Sidebar:
    def __init__(self, user: User, path: str) -> None:
        self.links = [Link(item, url, _count(item, user)) for item, url in menu(user)]
        by_group = groupby(self.links, key=lambda link: link.item.group)
        self.branches = [Branch(group, list(links)) for group, links in by_group]
        above = [
            link for link in self.links if path.startswith(link.url) and (link.url != "/" or path == "/")
        ]
        self.current = max(above, key=lambda link: len(link.url), default=None)

    @property
    def counts(self) -> list[Count]:
        of_groups = [branch.count for branch in self.branches if branch.folds]
        return [*of_groups, *(link.count for link in self.links if link.count)]


def _count(item: Item, user: User) -> Count | None:
    if item.waiting is None:
        return None
    number = visible(item.waiting, user).order_by().values("pk")[: _MOST + 1].count()
    return Count(item.label, number, item.urgent)
