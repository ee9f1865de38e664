"""The simulated banks' side of the wire: they read the house's orders and answer as real banks do."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from uuid import UUID

from backoffice.files import xml
from clearing.payments.messages.contents import AccountHolder, EntryStatus, Order, StatedEntry
from clearing.payments.messages.orders import CLS_INSTRUMENT, DIRECT_DEBIT, TRANSFER
from clearing.payments.messages.writing import Tree, account, document, free_text
from rulebook.money import Money

_STATUS_CODES = {EntryStatus.BOOKED: "BOOK", EntryStatus.PENDING: "PDNG", EntryStatus.INFORMATION: "INFO"}


def read_order(content: bytes) -> Order:
    """The inverse of `write_order`. It trusts the file to be one that the house wrote."""
    root = xml.parse(content)
    collection = xml.find(root, "FIDrctDbt/CdtInstr")
    if collection is None:
        payment = xml.require(root, "FICdtTrf/CdtTrfTxInf")
    else:
        payment = xml.require(collection, "DrctDbtTxInf")
    amount = xml.require(payment, "IntrBkSttlmAmt")
    return Order(
        reference=xml.text(payment, "PmtId/EndToEndId"),
        uetr=UUID(xml.text(payment, "PmtId/UETR")),
        amount=Money(Decimal(amount.text or ""), amount.get("Ccy", "")),
        value_date=date.fromisoformat(xml.text(payment, "IntrBkSttlmDt")),
        debtor=_holder(payment, "Dbtr"),
        creditor=_holder(payment if collection is None else collection, "Cdtr"),
        created_at=datetime.fromisoformat(xml.text(root[0], "GrpHdr/CreDtTm")),
        direct_debit=collection is not None,
        through_cls=xml.text(payment, "PmtTpInf/LclInstrm/Prtry") == CLS_INSTRUMENT,
        description=xml.text(payment, "RmtInf/Ustrd"),
    )


def write_notification(entries: Sequence[StatedEntry], *, message_id: str, created_at: datetime) -> bytes:
    """A camt.054 with one notification for each account and currency."""
    if not entries:
        raise ValueError("A notification needs at least one entry.")
    by_account: dict[tuple[str, str], list[Tree]] = {}
    for entry in entries:
        by_account.setdefault((entry.account, entry.currency), []).append(_entry(entry))
    notifications: list[Tree] = [
        {"Id": f"{message_id[-28:]}-{position}", "Acct": {**account(number), "Ccy": currency}, "Ntry": stated}
        for position, ((number, currency), stated) in enumerate(by_account.items(), start=1)
    ]
    message: Tree = {"GrpHdr": {"MsgId": message_id, "CreDtTm": created_at}, "Ntfctn": notifications}
    return document("camt.054.001.08", {"BkToCstmrDbtCdtNtfctn": message})


def write_rejection(order: Order, *, reason: str, message_id: str, created_at: datetime) -> bytes:
    """A pacs.002 that refuses the order. The code NARR says that the reason is given in words."""
    message: Tree = {
        "GrpHdr": {"MsgId": message_id, "CreDtTm": created_at},
        "TxInfAndSts": {
            "OrgnlGrpInf": {
                "OrgnlMsgId": order.reference,
                "OrgnlMsgNmId": DIRECT_DEBIT if order.direct_debit else TRANSFER,
            },
            "OrgnlInstrId": order.reference,
            "OrgnlEndToEndId": order.reference,
            "OrgnlUETR": str(order.uetr),
            "TxSts": "RJCT",
            "StsRsnInf": {"Rsn/Cd": "NARR", "AddtlInf": free_text(reason, limit=105)},
        },
    }
    return document("pacs.002.001.10", {"FIToFIPmtStsRpt": message})


def _holder(parent: xml.Element, role: str) -> AccountHolder:
    return AccountHolder(
        bic=xml.text(parent, f"{role}/FinInstnId/BICFI"),
        account=xml.text(parent, f"{role}Acct/Id/IBAN") or xml.text(parent, f"{role}Acct/Id/Othr/Id"),
        bank_bic=xml.text(parent, f"{role}Agt/FinInstnId/BICFI"),
    )


def _entry(entry: StatedEntry) -> Tree:
    debit = entry.amount < 0
    # A reversal keeps the family of the transfer that it undoes: issued (ICDT) or received (RCDT).
    family = "ICDT" if debit != entry.reversal else "RCDT"
    return {
        "Amt": Money(abs(entry.amount), entry.currency),
        "CdtDbtInd": "DBIT" if debit else "CRDT",
        "RvslInd": "true" if entry.reversal else None,
        "Sts/Cd": _STATUS_CODES[entry.status],
        "BookgDt/DtTm": entry.booked_at,
        "ValDt/Dt": entry.value_date,
        "AcctSvcrRef": entry.bank_reference or None,
        "BkTxCd/Domn": {"Cd": "PMNT", "Fmly": {"Cd": family, "SubFmlyCd": "FICT"}},
        "NtryDtls/TxDtls": _details(*entry.references) if entry.references else None,
    }


def _details(end_to_end_id: str, *others: str) -> Tree:
    return {"Refs/EndToEndId": end_to_end_id, "RmtInf/Ustrd": others or None}
