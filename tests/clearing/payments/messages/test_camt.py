import re
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest

from clearing.payments.messages.contents import EntryStatus, StatedEntry
from clearing.payments.messages.reading import read_bank_file
from rulebook.errors import Unreadable
from tests.clearing.payments.messages.examples import amounts, assert_valid, fixture


def notification(*edits):
    return read_bank_file(fixture("camt054.xml", *edits))


def statement(*edits):
    return read_bank_file(fixture("camt053.xml", *edits))


def test_our_own_files_are_valid_against_their_schemas():
    assert_valid(fixture("camt054.xml"), "camt.054.001.08")
    assert_valid(fixture("camt053.xml"), "camt.053.001.02")


def test_an_entry_is_read_with_each_real_reference_once_and_the_end_to_end_id_first():
    assert notification().entries[0] == StatedEntry(
        account="DE89370400440532013000",
        currency="EUR",
        amount=Decimal("1000.00"),
        value_date=date(2026, 3, 17),
        references=("PAYIN-1", "Einzahlung für März", "B-1"),
        bank_reference="B-1",
        booked_at=datetime(2026, 3, 17, 6, 15, tzinfo=UTC),
    )


def test_a_batch_is_listed_as_parts_that_add_up_to_the_entry():
    message = notification()
    assert amounts(message)[2:] == ["-329.56", "-100.00"]
    assert [(part.references, part.bank_reference, part.batch_reference) for part in message.entries[2:]] == [
        (("PAYOUT-1", "B-3-1", "B-3"), "B-3-1", "B-3"),
        (("PAYOUT-2", "B-3"), "B-3", "B-3"),
    ]
    assert message.warnings == ()


def test_a_part_of_a_batch_may_go_the_other_way():
    message = notification(("429.56", "229.56"), ("100.00</Amt>", "100.00</Amt><CdtDbtInd>CRDT</CdtDbtInd>"))
    assert amounts(message)[2:] == ["-329.56", "100.00"]


@pytest.mark.parametrize("part", ['<Amt Ccy="EUR">100.01</Amt>', '<Amt Ccy="USD">100.00</Amt>', ""])
def test_a_batch_whose_parts_do_not_add_up_stays_whole_with_a_warning(part):
    message = notification(('<Amt Ccy="EUR">100.00</Amt>', part))
    assert amounts(message)[2:] == ["-429.56"]
    assert "EUR -429.56 at line 34 is listed whole" in message.warnings[0]
    assert message.balanced


def test_two_entries_with_one_end_to_end_id_stay_two_and_keep_their_identity_in_the_statement():
    def identities(entries):
        return [(entry.references[0], entry.bank_reference, entry.amount) for entry in entries]

    notified = identities(notification().entries)
    assert notified[:2] == [("PAYIN-1", "B-1", 1000), ("PAYIN-1", "B-2", 1000)]
    assert identities(notification().entries) == notified
    assert identities(statement().entries[:4]) == notified


@pytest.mark.parametrize(("mark", "amount"), [("CRDT", 1000), ("DBIT", -1000)])
def test_the_mark_gives_the_sign_of_a_reversal(mark, amount):
    entry = notification((">false<", ">true<"), ("CRDT", mark)).entries[0]
    assert (entry.amount, entry.reversal) == (amount, True)


@pytest.mark.parametrize(
    ("code", "status"), [("PDNG", "pending"), ("FUTR", "pending"), ("INFO", "information")]
)
def test_an_unbooked_entry_is_listed_with_its_status(code, status):
    assert notification(("BOOK", code)).entries[0].status == status


def test_an_unknown_status_is_never_taken_for_booked():
    message = notification(("<Cd>BOOK</Cd>", "<Prtry>HELD</Prtry>"))
    assert message.entries[0].status is EntryStatus.INFORMATION
    assert "HELD" in message.warnings[0]


def test_only_booked_entries_count_towards_the_closing_balance():
    message = statement()  # -500.00 + 1,000.00 + 1,000.00 - 429.56 = 1,070.44, and 75.00 is pending.
    assert amounts(message) == ["1000.00", "1000.00", "-329.56", "-100.00", "75.00"]
    assert (message.balanced, message.warnings) == (True, ())


@pytest.mark.parametrize(
    "codes", [("OPBD", "CLBD"), ("PRCD", "CLBD"), ("OPBD", "ITBD"), ("ITBD", "ITBD"), ("ITBD", "CLBD")]
)
def test_a_statement_or_page_that_contradicts_its_balances_is_shown_with_a_warning(codes):
    edits = list(zip(("OPBD", "CLBD"), codes, strict=True))
    assert statement(*edits).balanced
    message = statement(*edits, ("1070.44", "1070.45"))
    assert (len(message.entries), message.balanced) == (5, False)
    assert "give EUR 1,070.44, but the closing balance is EUR 1,070.45" in message.warnings[0]


def test_a_statement_without_a_closing_balance_says_that_it_was_not_checked():
    message = statement(("CLBD", "CLAV"))
    assert message.balanced
    assert "lacks an opening or a closing balance" in message.warnings[0]


def test_an_intraday_report_is_read_without_a_check_of_its_balances():
    content = fixture("camt053.xml", ("1070.44", "1.00")).replace(b"BkToCstmrStmt", b"BkToCstmrAcctRpt")
    message = read_bank_file(content.replace(b"Stmt>", b"Rpt>"))
    assert (message.entries, message.balanced) == (statement().entries, True)


def test_an_envelope_and_prefixes_change_nothing():
    document = fixture("camt054.xml").partition(b"\n")[2].replace(b"xmlns=", b"xmlns:c=")
    content = b"<Envelope><AppHdr/>" + re.sub(rb"<(/?)", rb"<\1c:", document) + b"</Envelope>"
    assert read_bank_file(content) == notification()


@pytest.mark.parametrize(
    ("written", "hour"),
    [("2026-03-17T07:15:00", 6), ("2026-07-17T07:15:00", 5), ("2026-03-17T07:15:00.123456789Z", 7)],
)
def test_a_booking_time_without_a_zone_is_frankfurt_time(written, hour):
    assert (
        notification(("2026-03-17T07:15:00+01:00", written)).entries[0].booked_at.astimezone(UTC).hour == hour
    )


def test_a_booking_date_gives_no_booking_time():
    assert notification().entries[1].booked_at is None


@pytest.mark.parametrize(
    ("written", "read"), [("8.850", "-8.85"), ("8.85500", "-8.855"), (" +.5 ", "-0.50"), ("0", "0.00")]
)
def test_an_amount_has_two_decimals_where_that_loses_nothing(written, read):
    assert amounts(notification((">1000<", f">{written}<"), ("CRDT", "DBIT")))[0] == read


def test_a_long_reference_is_cut_to_what_can_be_stored():
    assert notification(("PAYIN-1", "R" * 200)).entries[0].references[0] == "R" * 140


@pytest.mark.parametrize(
    ("old", "new", "line", "field"),
    [
        *(
            (">1000<", f">{amount}<", 9, "Amt")
            for amount in ("NaN", "1e3", "-5", "1,000", "", "1" + "0" * 15, "9" * 5000, "0.000001")
        ),
        ('Ccy="EUR"', 'Ccy="EURO"', 9, "Amt/@Ccy"),
        ("CRDT", "BOTH", 10, "CdtDbtInd"),
        ("false", "perhaps", 11, "RvslInd"),
        ("<Sts><Cd>BOOK</Cd></Sts>", "", 8, "Sts"),
        ("07:15:00+01:00", "25:15:00+01:00", 13, "BookgDt/DtTm"),
        ("07:15:00+01:00", "07:15:00+23:00", 13, "BookgDt/DtTm"),
        ("2026-03-17T07:15", "0001-01-01T00:15", 13, "BookgDt/DtTm"),
        ("<Dt>2026-03-17", "<Dt>2026-02-30", 14, "ValDt/Dt"),
        ("DE89370400440532013000", "", 5, "Acct"),
        ("DE89370400440532013000", "1" * 141, 7, "Acct/Id/IBAN"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_value_is_refused_by_line_and_field(old, new, line, field):
    with pytest.raises(Unreadable) as refusal:
        notification((old, new))
    assert (refusal.value.line, refusal.value.field) == (line, field)
