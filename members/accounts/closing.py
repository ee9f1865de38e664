"""Closing accounts. The apps that keep trades and collateral say what stands in the way."""

from collections.abc import Callable, Iterable
from datetime import date

from members.models import TransactionAccount
from rulebook.errors import Refused

Obstacles = Callable[[TransactionAccount, date], Iterable[str]]

_OBSTACLES: list[Obstacles] = []


def keeps_open(obstacles: Obstacles) -> Obstacles:
    """Register a function that yields a sentence for each reason why an account cannot close today."""
    _OBSTACLES.append(obstacles)
    return obstacles


def is_last_in_pool(account: TransactionAccount) -> bool:
    return not account.pool.accounts.filter(closed_on=None).exclude(pk=account.pk).exists()


def check_closing(account: TransactionAccount, today: date) -> None:
    if account.closed_on:
        raise Refused(f"{account} was closed on {account.closed_on}.")
    if account.is_first:
        raise Refused(f"{account} takes the trades that name no account, and is never closed.")
    if found := [each for obstacles in _OBSTACLES for each in obstacles(account, today)]:
        raise Refused(" ".join(found))


def close(account: TransactionAccount, today: date) -> None:
    """A pool closes with its last account."""
    for record in (account, account.pool) if is_last_in_pool(account) else (account,):
        record.closed_on = today
        record.save(update_fields=["closed_on"])
