"""Telling a new movement from one that a bank has already told us of."""

from collections.abc import Iterator

from django.db.models import Q

from clearing.payments.messages.contents import BankMessage, EntryStatus, StatedEntry
from clearing.payments.models import BankEntry, BankFile, HouseAccount
from clearing.payments.references import references_in


def new_entries(message: BankMessage, file: BankFile) -> Iterator[BankEntry]:
    """Store and yield the booked entries that no earlier file holds.

    Each earlier entry excuses one entry here, so two equal payments stay two however often they are listed.
    """
    accounts = list(HouseAccount.objects.all())
    booked = [each for each in message.entries if each.status is EntryStatus.BOOKED and each.amount]
    entries = [_unsaved(each, message, file, accounts) for each in booked]
    dated = Q(value_date__in={entry.value_date for entry in entries}) | Q(value_date=None)
    earlier: dict[object, list[BankEntry]] = {}
    for entry in BankEntry.objects.filter(Q() if any(not each.value_date for each in entries) else dated):
        earlier.setdefault(_account_of(entry), []).append(entry)

    lumps: dict[str, BankEntry] = {}
    for entry in entries:
        if not _take_repeat(entry, earlier.get(_account_of(entry), []), lumps):
            entry.save()
            yield entry


def _take_repeat(entry: BankEntry, earlier: list[BankEntry], lumps: dict[str, BankEntry]) -> bool:
    if twin := next((each for each in earlier if _same_movement(entry, each)), None):
        earlier.remove(twin)
        return True
    # A statement may show as one lump a batch that a notification showed in parts, in either order.
    same_day = [each for each in earlier if each.value_date == entry.value_date]
    if batch := entry.batch_reference:
        for each in same_day:
            if each.bank_reference == batch and not each.batch_reference:
                lumps[batch] = each
        return batch in lumps
    parts = [
        each for each in same_day if entry.bank_reference and each.batch_reference == entry.bank_reference
    ]
    return bool(parts) and sum(part.amount for part in parts) == entry.amount


def _same_movement(new: BankEntry, old: BankEntry) -> bool:
    if new.amount != old.amount or (new.value_date and old.value_date and new.value_date != old.value_date):
        return False
    ours, theirs = references_in(new.references), references_in(old.references)
    if ours and theirs and not set(ours) & set(theirs):
        return False
    if new.bank_reference and old.bank_reference:
        if new.bank_reference == old.bank_reference:
            return True
        # Two notifications with references of their own are two movements; a statement may renumber one.
        if new.in_statement == old.in_statement:
            return False
    if set(ours or new.references) & set(theirs or old.references):
        return True
    return new.in_statement != old.in_statement or not (new.references or old.references)


def _account_of(entry: BankEntry) -> object:
    return entry.house_account_id or (entry.account, entry.currency)


def _unsaved(
    stated: StatedEntry, message: BankMessage, file: BankFile, accounts: list[HouseAccount]
) -> BankEntry:
    number = "".join(stated.account.upper().split())
    ours = (
        account
        for account in accounts
        # SWIFT statements may put the bank's code before the number.
        if account.currency == stated.currency and account.number in (number, number.partition("/")[2])
    )
    return BankEntry(
        file=file,
        account=stated.account,
        house_account=next(ours, None),
        currency=stated.currency,
        amount=stated.amount,
        value_date=stated.value_date,
        booked_at=min(stated.booked_at or file.received_at, file.received_at),
        references=list(stated.references),
        bank_reference=stated.bank_reference,
        batch_reference=stated.batch_reference,
        reversal=stated.reversal,
        in_statement=message.statement,
    )
