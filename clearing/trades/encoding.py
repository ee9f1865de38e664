"""Frozen dataclasses to JSON and back, by their type annotations.

A field that has its default is left out, so adding a field changes no stored record and no fingerprint.
"""

from collections.abc import Callable
from dataclasses import fields, is_dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Any, get_args, get_origin, get_type_hints

from rulebook.swaps.tenors import Tenor
from rulebook.swaps.terms import FixedAmount, FixedRate, FloatingRate, InflationRate

# Where a field may hold one of several types, the stored object names its own.
_KINDS = {FixedRate: "fixed", FixedAmount: "amount", FloatingRate: "floating", InflationRate: "inflation"}
_PARSERS: dict[type, Callable[[str], Any]] = {date: date.fromisoformat, Tenor: Tenor.of}


def encode(value: Any) -> Any:
    match value:
        case tuple():
            return [encode(each) for each in value]
        case Decimal():
            whole, _, fraction = f"{value or 0:f}".partition(".")
            return f"{whole}.{fraction}".rstrip("0").rstrip(".")
        case str() | date() | Tenor():
            return str(value)
        case int() | None:
            return value
    stated = ((each.name, getattr(value, each.name), each.default) for each in fields(value))
    kind = {"kind": _KINDS[type(value)]} if type(value) in _KINDS else {}
    return kind | {name: encode(content) for name, content, default in stated if content != default}


@cache
def decoder(annotation: Any) -> Callable[[Any], Any]:
    """The inverse of `encode` for one type."""
    arguments = get_args(annotation)
    if isinstance(annotation, UnionType):
        return _union_decoder([each for each in arguments if each is not NoneType])
    if get_origin(annotation) is tuple:
        parts = [decoder(each) for each in arguments if each is not ...]
        if ... in arguments:
            return lambda stored: tuple(map(parts[0], stored))
        return lambda stored: tuple(part(each) for part, each in zip(parts, stored, strict=True))
    if annotation in _PARSERS:
        return _PARSERS[annotation]
    build: Callable[..., Any] = annotation
    if not is_dataclass(annotation):
        return build
    by_name = {name: decoder(hint) for name, hint in get_type_hints(annotation).items()}
    return lambda stored: build(
        **{name: by_name[name](each) for name, each in stored.items() if name != "kind"}
    )


def _union_decoder(types: list[type]) -> Callable[[Any], Any]:
    if len(types) == 1:
        only = decoder(types[0])
        return lambda stored: None if stored is None else only(stored)
    by_kind = {_KINDS[each]: decoder(each) for each in types}
    return lambda stored: by_kind[stored["kind"]](stored)
