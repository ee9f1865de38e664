"""The house's orders to its banks: transfers as pacs.009 and direct debits as pacs.010."""

import re

from clearing.payments.messages.contents import Order
from clearing.payments.messages.writing import Tree, account, document, free_text, institution
from rulebook.errors import Refused
from rulebook.money import AMOUNT_LIMIT

TRANSFER = "pacs.009.001.08"
DIRECT_DEBIT = "pacs.010.001.03"
CLS_INSTRUMENT = "CLSCCPERX"

_BIC = re.compile(r"[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?")


def write_order(order: Order) -> bytes:
    """The order as its bank takes it. One that the schema would not accept is refused."""
    _check(order)
    if order.direct_debit:
        return document(DIRECT_DEBIT, {"FIDrctDbt": _direct_debit(order)})
    return document(TRANSFER, {"FICdtTrf": _transfer(order)})


def _transfer(order: Order) -> Tree:
    return {
        # INDA: the bank that we instruct settles the payment across the account that it keeps for us.
        "GrpHdr": {**_header(order), "SttlmInf/SttlmMtd": "INDA"},
        "CdtTrfTxInf": {
            **_payment(order),
            "InstgAgt": institution(order.debtor.bic),
            "InstdAgt": institution(order.debtor.bank_bic),
            **_debtor(order),
            **_creditor(order),
            **_remittance(order),
        },
    }


def _direct_debit(order: Order) -> Tree:
    return {
        "GrpHdr": _header(order),
        "CdtInstr": {
            "CdtId": order.reference,
            "InstgAgt": institution(order.creditor.bic),
            "InstdAgt": institution(order.debtor.bank_bic),
            **_creditor(order),
            "DrctDbtTxInf": {**_payment(order), **_debtor(order), **_remittance(order)},
        },
    }


def _header(order: Order) -> Tree:
    return {"MsgId": order.reference, "CreDtTm": order.created_at, "NbOfTxs": "1"}


def _payment(order: Order) -> Tree:
    return {
        "PmtId": {"InstrId": order.reference, "EndToEndId": order.reference, "UETR": str(order.uetr)},
        "PmtTpInf/LclInstrm/Prtry": CLS_INSTRUMENT if order.through_cls else None,
        "IntrBkSttlmAmt": order.amount.rounded(),
        "IntrBkSttlmDt": order.value_date,
    }


def _debtor(order: Order) -> Tree:
    return {
        "Dbtr": institution(order.debtor.bic),
        "DbtrAcct": account(order.debtor.account),
        "DbtrAgt": institution(order.debtor.bank_bic),
    }


def _creditor(order: Order) -> Tree:
    return {
        "CdtrAgt": institution(order.creditor.bank_bic),
        "Cdtr": institution(order.creditor.bic),
        "CdtrAcct": account(order.creditor.account),
    }


def _remittance(order: Order) -> Tree:
    return {"RmtInf/Ustrd": free_text(order.description, limit=140)}


def _check(order: Order) -> None:
    def require(holds: object, cause: str) -> None:
        if not holds:
            raise Refused(f"Order {order.reference} cannot be sent to a bank: {cause}.")

    require(_fits(order.reference, 35), "its reference must have 1 to 35 characters")
    require(order.uetr.version == 4, "its UETR must be a version 4 UUID")
    require(0 < order.amount.rounded().amount < AMOUNT_LIMIT, f"{order.amount} is not an amount to pay")
    for holder in (order.debtor, order.creditor):
        require(_fits(holder.account, 34), f"the account {holder.account!r} must have 1 to 34 characters")
        for bic in (holder.bic, holder.bank_bic):
            require(_BIC.fullmatch(bic), f"{bic!r} is not a BIC")


def _fits(text: str, limit: int) -> bool:
    return 0 < len(text) <= limit and text.isprintable()
