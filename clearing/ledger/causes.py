"""Why entries are made. Each app declares the causes that it posts."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Cause:
    name: str
    title: str
    clause: str


CAUSES: dict[str, Cause] = {}


def cause(name: str, title: str, clause: str) -> Cause:
    CAUSES[name] = Cause(name, title, clause)
    return CAUSES[name]
