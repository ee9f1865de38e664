"""Payment status reports (pacs.002), of which only the rejections matter: money moves by camt or MT."""

from backoffice.files import xml
from backoffice.files.text import clean
from backoffice.files.xml import Element
from clearing.payments.messages.contents import BankMessage, Rejection
from clearing.payments.messages.statements import join
from clearing.payments.messages.values import first_reference, references
from rulebook.errors import Unreadable

STATUS_REPORT = "FIToFIPmtStsRpt"

_REASON_LIMIT = 500
_ORIGINAL_IDS = (
    "OrgnlEndToEndId",
    "OrgnlInstrId",
    "OrgnlUETR",
    "OrgnlTxId",
    "OrgnlGrpInf/OrgnlMsgId",
    "OrgnlMsgId",
)


def read_status_report(report: Element) -> BankMessage:
    groups = xml.find_all(report, "OrgnlGrpInfAndSts")
    payments = xml.find_all(report, "TxInfAndSts")
    if not groups and not payments:
        raise Unreadable("this status report names no order", line=xml.line(report), field="TxInfAndSts")
    if not payments:
        return join(_status([group]) for group in groups)
    # What a payment leaves unsaid it takes from its group, provided that there is no doubt which that is.
    inherited = groups if len(groups) == 1 else []
    return join(_status([payment, *inherited]) for payment in payments)


def _status(levels: list[Element]) -> BankMessage:
    line = xml.line(levels[0])
    names = references(xml.text(level, path) for level in levels for path in _ORIGINAL_IDS)
    if not names:
        raise Unreadable("this status names no order", line=line, field="OrgnlEndToEndId")
    status = first_reference(*(xml.text(level, path) for level in levels for path in ("TxSts", "GrpSts")))
    if not status:
        raise Unreadable(f"no status is given for order {names[0]}", line=line, field="TxSts")
    if status != "RJCT":
        warning = f"Order {names[0]} has the status {status}, which is no rejection and moves no money."
        return BankMessage(warnings=(warning,))
    reason = next(filter(None, map(_reason, levels)), "no reason given")
    return BankMessage(rejections=(Rejection(names, reason),))


def _reason(level: Element) -> str:
    return clean("; ".join(filter(None, map(_describe, xml.find_all(level, "StsRsnInf")))))[:_REASON_LIMIT]


def _describe(reason: Element) -> str:
    code = xml.text(reason, "Rsn/Cd") or xml.text(reason, "Rsn/Prtry")
    words = clean(" ".join(each.text or "" for each in xml.find_all(reason, "AddtlInf")))
    # NARR only announces that the reason is given in words.
    return ": ".join(filter(None, ["" if code == "NARR" else code, words]))
