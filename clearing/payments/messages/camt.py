"""ISO 20022 notifications (camt.054), statements (camt.053) and intraday reports (camt.052)."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal

from backoffice.files import xml
from backoffice.files.text import quoted
from backoffice.files.xml import Element
from clearing.payments.messages.contents import BankMessage, EntryStatus, StatedEntry
from clearing.payments.messages.statements import check_balances, exactly, join
from clearing.payments.messages.values import Value, first_reference, references
from rulebook.errors import Unreadable
from rulebook.money import Money

# Each kind of message, and the element that holds one account's entries in it.
REPORTS = {"BkToCstmrDbtCdtNtfctn": "Ntfctn", "BkToCstmrStmt": "Stmt", "BkToCstmrAcctRpt": "Rpt"}

_SIGNS = {"CRDT": 1, "DBIT": -1}
_FLAGS = {"true": True, "1": True, "false": False, "0": False}
_STATUSES = {
    "BOOK": EntryStatus.BOOKED,
    "PDNG": EntryStatus.PENDING,
    "FUTR": EntryStatus.PENDING,
    "INFO": EntryStatus.INFORMATION,
}
_PART_AMOUNTS = ("Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/CntrValAmt/Amt", "AmtDtls/InstdAmt/Amt")
_PART_REFERENCES = (
    "Refs/EndToEndId",
    "Refs/InstrId",
    "Refs/UETR",
    "Refs/TxId",
    "Refs/PmtInfId",
    "Refs/MsgId",
    "Refs/ClrSysRef",
    "Refs/AcctOwnrTxId",
    "Refs/Prtry/Ref",
    "RmtInf/Strd/CdtrRefInf/Ref",
    "RmtInf/Ustrd",
    "Refs/AcctSvcrRef",
)
_ENTRY_REFERENCES = ("NtryDtls/Btch/PmtInfId", "NtryDtls/Btch/MsgId", "NtryRef", "AcctSvcrRef")


def read_camt(message: Element) -> BankMessage:
    path = REPORTS[xml.name(message)]
    xml.require(message, path)
    reports = [_report(report) for report in xml.find_all(message, path)]
    return join([*reports, BankMessage(statement=path != "Ntfctn")])


def _report(report: Element) -> BankMessage:
    account = _required(report, "Acct/Id/IBAN", "Acct/Id/Othr/Id").account()
    stated = join(_entry(entry, account) for entry in xml.find_all(report, "Ntry"))
    # An intraday report may list only what is new since the last one, so its balances prove nothing.
    if xml.name(report) != "Stmt":
        return stated
    name = f"The statement of {account} at line {xml.line(report)}"
    if balances := _booked_balances(report):
        return join([stated, check_balances(name, balances[0], stated.entries, balances[1])])
    return join([stated, BankMessage(warnings=(f"{name} lacks an opening or a closing balance to check.",))])


def _booked_balances(statement: Element) -> tuple[Money, Money] | None:
    """The opening and closing balances. A page of a longer statement has interim ones in their place."""

    def of_type(code: str) -> list[Element]:
        return [each for each in xml.find_all(statement, "Bal") if xml.text(each, "Tp/CdOrPrtry/Cd") == code]

    interim = of_type("ITBD")
    opening = next(iter(of_type("OPBD") + of_type("PRCD") + interim), None)
    closing = next(iter(of_type("CLBD") + interim[::-1]), None)
    if opening is None or closing is None or opening is closing:
        return None
    return _signed(opening), _signed(closing)


def _entry(entry: Element, account: str) -> BankMessage:
    money = _signed(entry)
    details = xml.find_all(entry, "NtryDtls/TxDtls")
    batched = len(details) > 1 or xml.text(entry, "NtryDtls/Btch/NbOfTxs").lstrip("0") not in ("", "1")
    booking = _optional(entry, "BookgDt/DtTm")
    status = _required(entry, "Sts/Cd", "Sts/Prtry", "Sts").text
    own_references = references(_texts([entry], _ENTRY_REFERENCES))
    whole = StatedEntry(
        account=account,
        currency=money.currency,
        amount=money.amount,
        value_date=_value_date(entry),
        status=_STATUSES.get(status, EntryStatus.INFORMATION),
        references=references([*_texts(details, _PART_REFERENCES), *own_references]),
        bank_reference=first_reference(
            xml.text(entry, "AcctSvcrRef"), *_texts([] if batched else details, ("Refs/AcctSvcrRef",))
        ),
        booked_at=booking.moment() if booking else None,
        reversal=_is_reversal(entry),
    )
    parts = _parts(whole, details, _sign(entry), own_references) if batched else (whole,)
    name = f"The entry of {exactly(money)} at line {xml.line(entry)}"
    warnings = []
    if status not in _STATUSES:
        warnings.append(f"{name} has the unknown status {quoted(status)} and counts as unbooked.")
    if not parts:
        warnings.append(f"{name} is listed whole: it is a batch, but no parts are given that add up to it.")
    return BankMessage(entries=parts or (whole,), warnings=tuple(warnings))


def _parts(
    whole: StatedEntry, details: list[Element], sign: int, shared_references: tuple[str, ...]
) -> tuple[StatedEntry, ...]:
    """The payments in a batch, or none unless they account for all of it."""
    parts = []
    for detail in details:
        amount = _part_amount(detail, whole.currency)
        if amount is None:
            return ()
        part = replace(
            whole,
            amount=_with_sign(amount, _sign(detail) if xml.text(detail, "CdtDbtInd") else sign),
            references=references([*_texts([detail], _PART_REFERENCES), *shared_references]),
            bank_reference=first_reference(xml.text(detail, "Refs/AcctSvcrRef"), whole.bank_reference),
            batch_reference=whole.bank_reference,
        )
        parts.append(part)
    return tuple(parts) if sum(part.amount for part in parts) == whole.amount else ()


def _part_amount(detail: Element, currency: str) -> Decimal | None:
    stated = (_money(element) for path in _PART_AMOUNTS for element in xml.find_all(detail, path))
    return next((money.amount for money in stated if money.currency == currency), None)


def _value_date(entry: Element) -> date | None:
    stated = _optional(entry, "ValDt/Dt", "ValDt/DtTm", "NtryDtls/TxDtls/RltdDts/IntrBkSttlmDt")
    return stated.day() if stated else None


def _is_reversal(entry: Element) -> bool:
    flag = _optional(entry, "RvslInd")
    if flag and flag.text.lower() not in _FLAGS:
        raise flag.unreadable("is neither true nor false")
    return flag is not None and _FLAGS[flag.text.lower()]


def _signed(parent: Element) -> Money:
    money = _money(xml.require(parent, "Amt"))
    return Money(_with_sign(money.amount, _sign(parent)), money.currency)


def _with_sign(amount: Decimal, sign: int) -> Decimal:
    # Multiplying by -1 would turn a debit of nothing into -0.00.
    return amount if sign > 0 else -amount


def _sign(parent: Element) -> int:
    mark = _required(parent, "CdtDbtInd")
    if mark.text not in _SIGNS:
        raise mark.unreadable("is neither CRDT nor DBIT")
    return _SIGNS[mark.text]


def _money(element: Element) -> Money:
    amount = Value((element.text or "").strip(), xml.line(element), "Amt").amount()
    return Money(amount, Value(element.get("Ccy", "").strip(), xml.line(element), "Amt/@Ccy").currency())


def _texts(parents: list[Element], paths: tuple[str, ...]) -> Iterator[str]:
    return (found.text or "" for path in paths for parent in parents for found in xml.find_all(parent, path))


def _optional(parent: Element, *paths: str) -> Value | None:
    """The text at the first of these paths that has any."""
    for path in paths:
        found = xml.find(parent, path)
        if found is not None and (text := (found.text or "").strip()):
            return Value(text, xml.line(found), path)
    return None


def _required(parent: Element, *paths: str) -> Value:
    value = _optional(parent, *paths)
    if value is None:
        field = paths[0].partition("/")[0]
        raise Unreadable(f"is missing from <{xml.name(parent)}>", line=xml.line(parent), field=field)
    return value
