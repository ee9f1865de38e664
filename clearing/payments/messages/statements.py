"""What holds for a statement in any format: it must agree with its own balances."""

from collections.abc import Iterable, Sequence

from clearing.payments.messages.contents import BankMessage, EntryStatus, StatedEntry
from rulebook.money import Money


def check_balances(name: str, opening: Money, entries: Sequence[StatedEntry], closing: Money) -> BankMessage:
    """The verdict on a statement, as a message to be joined with the one that holds its entries."""
    booked = [Money(entry.amount, entry.currency) for entry in entries if entry.status is EntryStatus.BOOKED]
    currencies = sorted({money.currency for money in (opening, *booked, closing)})
    if len(currencies) > 1:
        return _unbalanced(name, f"its balances and entries mix {' and '.join(currencies)}")
    expected = sum(booked, opening)
    if expected != closing:
        return _unbalanced(
            name,
            f"the opening balance of {exactly(opening)} and the booked entries give {exactly(expected)}, "
            f"but the closing balance is {exactly(closing)}",
        )
    return BankMessage()


def join(messages: Iterable[BankMessage]) -> BankMessage:
    parts = list(messages)
    return BankMessage(
        entries=tuple(entry for part in parts for entry in part.entries),
        rejections=tuple(rejection for part in parts for rejection in part.rejections),
        warnings=tuple(warning for part in parts for warning in part.warnings),
        balanced=all(part.balanced for part in parts),
        statement=any(part.statement for part in parts),
    )


def exactly(money: Money) -> str:
    """The amount unrounded, since two figures that differ must not look the same in a warning."""
    return f"{money.currency} {money.amount:,f}"


def _unbalanced(name: str, cause: str) -> BankMessage:
    return BankMessage(warnings=(f"{name} does not add up: {cause}.",), balanced=False)
