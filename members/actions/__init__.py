"""The changes of membership that take four eyes. Importing a module registers its actions."""

from members.actions import (
    accounts,
    agents,
    banks,
    firms,
    grants,
    licences,
    limits,
    substitutions,
    suspensions,
)

__all__ = [
    "accounts",
    "agents",
    "banks",
    "firms",
    "grants",
    "licences",
    "limits",
    "substitutions",
    "suspensions",
]
