"""How a view says who may use it. A view that says nothing is open to nobody."""

from collections.abc import Callable, Iterable
from enum import Enum
from functools import wraps
from typing import Any

from django.contrib.auth.models import AnonymousUser
from django.http import HttpResponseBase
from django.urls import URLPattern, URLResolver

from backoffice.access.models import User
from backoffice.access.roles import Rights

View = Callable[..., HttpResponseBase]
Route = URLPattern | URLResolver


class Anyone(Enum):
    AT_ALL = "anyone"
    SIGNED_IN = "anyone signed in"


Need = Rights | Anyone


def need_of(view: object, method: str | None = "GET") -> Need | None:
    """The `right` of a view or its class or, for a request that writes, its `write_right` if it has one."""
    holder = view if hasattr(view, "right") else getattr(view, "view_class", None)
    writes = method not in ("GET", "HEAD", "OPTIONS")
    return (writes and getattr(holder, "write_right", None)) or getattr(holder, "right", None)


def meets(user: User | AnonymousUser, need: Need | None) -> bool:
    if need is Anyone.AT_ALL:
        return True
    if need is None or not isinstance(user, User):
        return False
    if need is Anyone.SIGNED_IN:
        return True
    return user.may(need)


def needs(right: Need) -> Callable[[View], View]:
    """Declare the right of a view that is a function."""

    def declared(view: View) -> View:
        @wraps(view)
        def wrapper(*arguments: Any, **options: Any) -> HttpResponseBase:
            return view(*arguments, **options)

        vars(wrapper)["right"] = right
        return wrapper

    return declared


def all_need(right: Need, routes: Iterable[Route]) -> list[Route]:
    """Declare one right for all of a library's routes, such as the admin's."""
    return [
        URLPattern(route.pattern, needs(right)(route.callback), route.default_args, route.name)
        if isinstance(route, URLPattern)
        else URLResolver(
            route.pattern,
            all_need(right, route.url_patterns),
            route.default_kwargs,
            route.app_name,
            route.namespace,
        )
        for route in routes
    ]
