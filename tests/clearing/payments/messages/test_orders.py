from dataclasses import replace
from decimal import Decimal
from uuid import NAMESPACE_OID, uuid5

import pytest

from backoffice.files import xml
from clearing.payments.messages.orders import write_order
from rulebook.errors import Refused
from rulebook.money import Money
from tests.clearing.payments.messages.examples import ORDER, assert_valid


def transfer(**changes):
    return xml.require(xml.parse(write_order(replace(ORDER, **changes))), "FICdtTrf/CdtTrfTxInf")


@pytest.mark.parametrize("description", ["", "\x00", "Zürich <&>\n" * 40])
@pytest.mark.parametrize("through_cls", [False, True])
@pytest.mark.parametrize(
    ("direct_debit", "definition"), [(False, "pacs.009.001.08"), (True, "pacs.010.001.03")]
)
def test_an_order_is_valid_against_its_schema(direct_debit, definition, through_cls, description):
    order = replace(ORDER, direct_debit=direct_debit, through_cls=through_cls, description=description)
    assert_valid(write_order(order), definition)


def test_the_reference_names_the_message_the_instruction_and_the_payment():
    root = xml.parse(write_order(ORDER))
    names = [next(xml.descendants(root, name)).text for name in ("MsgId", "InstrId", "EndToEndId")]
    assert names == ["PAYOUT-20260317-0001"] * 3


def test_only_a_payment_through_cls_carries_the_cls_instrument():
    assert xml.text(transfer(through_cls=True), "PmtTpInf/LclInstrm/Prtry") == "CLSCCPERX"
    assert xml.find(transfer(), "PmtTpInf") is None


@pytest.mark.parametrize(
    ("number", "path", "written"),
    [
        ("DE89370400440532013000", "IBAN", "DE89370400440532013000"),
        ("de89 3704 0044 0532 0130 00", "IBAN", "DE89370400440532013000"),
        ("DE88370400440532013000", "Othr/Id", "DE88370400440532013000"),
        ("400-118822", "Othr/Id", "400-118822"),
    ],
)
def test_an_account_is_an_iban_only_if_its_check_digits_hold(number, path, written):
    payment = transfer(creditor=replace(ORDER.creditor, account=number))
    assert xml.text(payment, f"CdtrAcct/Id/{path}") == written


def test_a_description_is_reduced_to_what_every_bank_accepts():
    assert xml.text(transfer(description="Großbank\x00Zürich <AG>"), "RmtInf/Ustrd") == "Grossbank Zurich AG"
    assert xml.text(transfer(description="x" * 200), "RmtInf/Ustrd") == "x" * 140


def test_an_amount_is_never_written_with_an_exponent():
    assert xml.text(transfer(amount=Money(Decimal("1E+7"), "USD")), "IntrBkSttlmAmt") == "10000000.00"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"reference": "R" * 36}, "1 to 35 characters"),
        ({"uetr": uuid5(NAMESPACE_OID, "order")}, "version 4"),
        ({"amount": Money(Decimal("-1"), "USD")}, "not an amount to pay"),
        ({"debtor": replace(ORDER.debtor, account="")}, "1 to 34 characters"),
        ({"creditor": replace(ORDER.creditor, bank_bic="RIVER")}, "'RIVER' is not a BIC"),
    ],
)
def test_an_order_that_a_bank_would_not_accept_is_refused(changes, cause):
    with pytest.raises(Refused, match=cause):
        write_order(replace(ORDER, **changes))
