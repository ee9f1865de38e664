from datetime import UTC, date, datetime
from decimal import Decimal

import pytest

from clearing.payments.messages.contents import StatedEntry
from clearing.payments.messages.reading import read_bank_file
from rulebook.errors import Unreadable
from tests.clearing.payments.messages.examples import amounts, fixture

BARE = b":20:B-1\n:21:PAYIN-1\n:25:400-118822\n:32A:260317EUR1000,\n"


def confirmation(*edits):
    return read_bank_file(fixture("mt910.fin", *edits))


def statement(*edits):
    return read_bank_file(fixture("mt940.sta", *edits))


def test_an_mt910_is_a_credit_at_the_time_in_field_13d():
    assert confirmation().entries == (
        StatedEntry(
            account="DE89370400440532013000",
            currency="EUR",
            amount=Decimal("1000.00"),
            value_date=date(2026, 3, 17),
            references=("PAYIN-1", "B-1"),
            bank_reference="B-1",
            booked_at=datetime(2026, 3, 17, 6, 15, tzinfo=UTC),
        ),
    )


def test_an_mt900_is_a_debit():
    assert amounts(confirmation(("O910", "O900"))) == ["-1000.00"]


def test_the_uetr_in_the_user_header_is_a_reference():
    uetr = "0f6c2d1e-5b7a-4c39-8e42-9a1b3c5d7e90"
    assert uetr in confirmation(("{4:", "{3:{121:" + uetr + "}}{4:")).entries[0].references


@pytest.mark.parametrize("between", [b"", b"$", b"\n$\n", b"{5:{CHK:0A1B2C3D4E5F}}", b"\x03\x01"])
def test_each_of_several_messages_keeps_its_own_type(between):
    content = fixture("mt910.fin").strip() + between + fixture("mt910.fin", ("O910", "O900"))
    assert amounts(read_bank_file(content)) == ["1000.00", "-1000.00"]


@pytest.mark.parametrize(("more", "amount"), [(b"", "-1000.00"), (b":50K:ALDER BANK", "1000.00")])
def test_a_bare_confirmation_is_told_by_its_fields_with_a_warning(more, amount):
    message = read_bank_file(BARE + more)
    assert amounts(message) == [amount]
    assert "has no header" in message.warnings[0]


def test_a_bare_confirmation_that_could_go_either_way_needs_its_type_above_it():
    either = BARE + b":52A:ALDRDEFF\n"
    with pytest.raises(Unreadable, match="a debit or a credit"):
        read_bank_file(either)
    assert amounts(read_bank_file(b"MT900\n" + either + b"MT910\n" + either)) == ["-1000.00", "1000.00"]


def test_a_reversed_credit_takes_money_out_and_a_reversed_debit_puts_it_back():
    message = statement()  # -500 + 1,000 + 1,000 - 429.56 - 1,000 + 29.56 = 100
    assert amounts(message) == ["1000.00", "1000.00", "-429.56", "-1000.00", "29.56"]
    assert [entry.reversal for entry in message.entries] == [False, False, False, True, True]
    assert (message.balanced, message.warnings) == (True, ())


def test_references_come_from_the_line_and_from_plain_german_and_dutch_narratives():
    assert [entry.references for entry in statement().entries] == [
        ("PAYIN-1", "Einzahlung für März", "B-1"),
        ("PAYIN-2", "Einzahlung Alderbank", "B-2"),
        ("PAYOUT/ALDR/1", "Pay-out", "B-3"),
        ("PAYIN-2", "B-4"),
        (),
    ]


def test_a_statement_repeats_a_confirmation_under_the_same_account_and_bank_reference():
    first = confirmation().entries[0]
    again = statement(("0532013000", "0532013000EUR")).entries[0]
    assert (again.account, again.bank_reference) == (first.account, first.bank_reference)


def test_a_statement_that_contradicts_its_balances_is_shown_with_a_warning():
    message = statement((":62F:C", ":62F:D"))
    assert (len(message.entries), message.balanced) == (5, False)
    assert "give EUR 100.00, but the closing balance is EUR -100.00" in message.warnings[0]


@pytest.mark.parametrize(
    ("name", "old", "new", "line", "field"),
    [
        ("mt910.fin", "260317EUR", "260230EUR", 6, "field 32A"),
        ("mt910.fin", "EUR1000,", "EU1000,", 6, "field 32A"),
        ("mt910.fin", "1000,", "1" + "0" * 15 + ",", 6, "field 32A"),
        ("mt910.fin", "0115-", "2515-", 5, "field 13D"),
        ("mt910.fin", ":52A:ALDRDEFF", ":32A:260317EUR5,", 7, "field 32A"),
        ("mt910.fin", ":25:", ":26:", 1, "field 25"),
        ("mt910.fin", "-}", "", 1, None),
        ("mt940.sta", "429,56", "429.56", 10, "field 61"),
        ("mt940.sta", "D429,56", "X429,56", 10, "field 61"),
        ("mt940.sta", "EUR500,", "EURNaN", 4, "field 60F"),
        ("mt940.sta", ":62F:C260317EUR100,\n", "", 1, "field 62"),
    ],
)
def test_a_bad_or_missing_field_is_refused_by_line_and_tag(name, old, new, line, field):
    with pytest.raises(Unreadable) as refusal:
        read_bank_file(fixture(name, (old, new)))
    assert (refusal.value.line, refusal.value.field) == (line, field)
