"""Finding every route, and filling its arguments from real records."""

from dataclasses import dataclass
from itertools import product

from django.urls import URLResolver, get_resolver, reverse

from backoffice.access.declarations import need_of
from backoffice.approvals.registry import ACTIONS

# Arguments that name no record of the view's `queryset`.
OTHER_ARGUMENTS = {
    "action": sorted(ACTIONS),
    "app_label": ["members"],
    "currency": ["USD"],
    "day": ["2026-03-03"],
    "figure": ["amount"],
    "key": [1, 10**30],
    "subject": ["ledger.entry"],
}


@dataclass(frozen=True)
class Route:
    name: str
    pattern: str
    arguments: tuple[str, ...]
    view: object

    def __str__(self):
        return f"/{self.pattern}"

    @property
    def is_api(self):
        return getattr(self.view_class, "checks_right_itself", False)

    @property
    def view_class(self):
        return getattr(self.view, "view_class", None)

    @property
    def methods(self):
        return [method for method in ("GET", "POST") if hasattr(self.view_class, method.lower())]

    @property
    def filters(self):
        filterset = getattr(self.view_class, "filterset_class", None)
        return list(filterset.base_filters) if filterset else []

    def need(self, method="GET"):
        return need_of(self.view, method)

    @property
    def lookup(self):
        """The argument that names a record, if there is one."""
        name = getattr(self.view_class, "lookup_field", "object_id")
        return name if name in self.arguments and self.records is not None else None

    @property
    def records(self):
        if admin := model_admin(self.view):
            return admin.model.objects.all()
        queryset = getattr(self.view_class, "queryset", None)
        return None if queryset is None else queryset.all()

    def addresses(self, keys):
        """One for each of these records' keys and each value of the other arguments."""
        unknown = set(self.arguments) - {self.lookup} - OTHER_ARGUMENTS.keys()
        assert not unknown, f"{self} cannot be filled: declare `queryset` and `lookup_field` for {unknown}."
        choices = [keys if name == self.lookup else OTHER_ARGUMENTS[name] for name in self.arguments]
        return [
            reverse(self.name, kwargs=dict(zip(self.arguments, each, strict=True)))
            for each in product(*choices)
        ]

    def keys(self, records):
        """Those of the oldest and the newest of the records."""
        field = "pk" if self.lookup == "object_id" else self.lookup
        keys = records.order_by("pk").values_list(field, flat=True)
        return sorted({keys.first(), keys.last()} - {None})


def model_admin(view):
    while hasattr(view, "__wrapped__"):
        view = view.__wrapped__
    owner = getattr(view, "__self__", None)
    return owner if hasattr(owner, "model") else None


def all_routes(patterns=None, prefix="", namespaces=(), arguments=()):
    for each in get_resolver().url_patterns if patterns is None else patterns:
        pattern, names = prefix + str(each.pattern), (*arguments, *each.pattern.regex.groupindex)
        if isinstance(each, URLResolver):
            inner = (*namespaces, each.namespace) if each.namespace else namespaces
            yield from all_routes(each.url_patterns, pattern, inner, names)
        else:
            yield Route(":".join([*namespaces, each.name or ""]), pattern, names, each.callback)


def addresses(route, records=None):
    if not route.lookup:
        return route.addresses([])
    keys = route.keys(route.records if records is None else records)
    if route.lookup == "object_id":
        # The admin has a route for every table, and one right for them all.
        return route.addresses(keys[:1] or [0])
    assert keys, f"{route} cannot be filled: add a {route.records.model.__name__} in tests/furnishing.py."
    return route.addresses(keys)
