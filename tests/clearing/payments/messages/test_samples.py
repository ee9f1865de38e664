"""Files that banks and other projects have published. The figures are taken from the files themselves."""

from datetime import UTC, date, datetime

import pytest

from clearing.payments.messages.reading import is_bank_file, read_bank_file
from rulebook.errors import Unreadable
from tests.clearing.payments.messages.examples import amounts
from tests.samples import sample

SWISS = "CH2801234000123456789"
POSTFINANCE = "CH2909000000250094239"
DUTCH = "NL26VAYB8060476890"
NINE_DEBITS = "-1.20 -30.20 -250.00 -450.00 -500.00 -1058.47 -2500.00 -3840.00 -5000.00"

# Each file's account, currency and amounts, then the value date and leading reference of its first entry.
SAMPLES = {
    "cbpr-camt054-DtoE.xml": ("E96325872", "CAD", "2565972.00", "2021-04-27", "pacs9bizmsgidr01"),
    "genkgo-camt053.v2.all-balance-types.xml": (SWISS, "EUR", "8.85", "2015-01-02", "000000001"),
    "genkgo-camt053.v2.five.decimals.xml": (DUTCH, "EUR", "8.85", "2015-01-02", "000000001"),
    "genkgo-camt053.v2.multi.statement.xml": (DUTCH, "EUR", "8.85 -7.00", "2015-01-02", "000000001"),
    "genkgo-camt053.v8.xml": (DUTCH, "EUR", "8.85", "2015-01-02", "MUELL/FINP/RA12345"),
    "genkgo-camt054.v2.xml": (SWISS, "SEK", "-200000.00", "2007-10-18", "MUELL/FINP/RA12345"),
    "genkgo-camt054.v8.xml": (SWISS, "SEK", "-200000.00", "2007-10-18", "UXC06170000006PI00001EE00001"),
    "genkgo-camt054.v8-with-UETR.xml": (
        SWISS, "SEK", "-200000.00", None, "255ae394-9965-4438-ac86-f406feada396",
    ),
    "genkgo-camt054.v8-with-financial-institution.xml": (
        SWISS, "SEK", "-200000.00", None, "ACSR160617103200001",
    ),
    "postfinance-camt053.xml": (
        POSTFINANCE, "CHF", "4.50 -77.70 1500.00 1537.00 1692.22", "2020-11-24", "0758103031480900",
    ),
    "postfinance-camt054-batch.xml": (
        POSTFINANCE, "CHF", "400.00 350.00 450.00 150.00 50.00 100.00", "2020-06-17", "EndToEndId-001-03-01",
    ),
    "postfinance-camt054-credit.xml": (POSTFINANCE, "CHF", "1500.00", "2019-04-25", "074820002ZZ9J42U"),
    "postfinance-camt054-debit.xml": (POSTFINANCE, "CHF", "-913.00", "2019-04-25", "20190424001255000100006"),
    "wso2-mt900_camt_054_A_B.xml": ("9-9876543", "USD", "-233530.00", "2009-01-23", "5482ABC"),
    "wso2-mt910_camt_054_C_D.xml": ("6-9412771", "USD", "500000.00", "2014-01-23", "494936/DEV"),
    "wso2-mt950_camt_053_A_B.xml": ("123-456789", "EUR", NINE_DEBITS, "2009-05-28", "494935/DEV"),
    "wso2-mt900.fin": ("9-9876543", "USD", "-233530.00", "2009-01-23", "5482ABC"),
    "wso2-mt910.fin": ("6-9412771", "USD", "500000.00", "2014-01-23", "494936/DEV"),
    "wso2-mt950.fin": ("123-456789", "EUR", NINE_DEBITS, "2009-05-28", "494935/DEV"),
    "plasmatic-mt900_test.fin": ("USD123456789012", "USD", "-1000000.00", "2024-12-15", "MT103REF001"),
    "plasmatic-mt900_with_time.fin": ("USD987654321098", "USD", "-5000000.00", "2024-12-15", "MT202REF002"),
    "plasmatic-mt910_test.fin": ("USD123456789012", "USD", "1000000.00", "2024-12-15", "MT103REF001"),
    "plasmatic-mt910_institution.fin": ("USD987654321098", "USD", "5000000.00", "2024-12-15", "MT202REF002"),
    "plasmatic-mt950_test.fin": (
        "USD12345678901234", "USD", "1000.00 -250.00 500.00", "2024-12-21", "950REF001",
    ),
    "mt940-abnamro.sta": (
        "517852257", "EUR", "-9.00 -11.59 -11.63 -11.80 -13.45 -15.49 -107.00 -141.48 -9.49 -15.00",
        "2011-05-24", "GIRO 428428 KPN",
    ),
    "mt940-asnb.sta": (
        "NL81ASNB9999999999", "EUR", "-65.00 1000.00 -801.55 -1.65 828.72 -1000.00 1000.18 -903.76",
        "2020-01-01", "NL47INGB9999999999",
    ),
    "mt940-ing.sta": (
        "0001234567", "EUR", "-25.03 -3.03 -1.11 -20.00 -1.10 3.68 1.00", "2010-07-22", "RC AFREKENING",
    ),
    "mt940-postfinance.sta": ("123456789", "CHF", "79.70 149.50 -79.90 10.10", "2013-12-09", "01916"),
    "mt940-rabobank-iban.sta": (
        "NL71RABO0123456789", "EUR", "-25.00 -10.00 -25.00 -10.00", "2013-01-01",
        "01-01-2013 12:00 0030000987654321",
    ),
}  # fmt: skip

UNBALANCED = {
    "genkgo-camt053.v2.all-balance-types.xml": "give EUR 9.86, but the closing balance is EUR 4.04",
    "genkgo-camt053.v2.five.decimals.xml": "give EUR 27.00, but the closing balance is EUR 27.05",
    "genkgo-camt053.v8.xml": "mix EUR and SEK",
    "postfinance-camt053.xml": "give CHF 216,649.21, but the closing balance is CHF 215,112.21",
    "mt940-abnamro.sta": "give EUR 2,914.84, but the closing balance is EUR 876.84",
    "mt940-ing.sta": "give EUR -45.59, but the closing balance is EUR 3.47",
    "mt940-postfinance.sta": "give CHF 159.40, but the closing balance is CHF 159.60",
}
WARNINGS = {**UNBALANCED, "genkgo-camt054.v2.xml": "listed whole", "genkgo-camt054.v8.xml": "listed whole"}


def read(name):
    content = sample(f"iso20022/samples/{name}" if name.endswith(".xml") else f"swift-mt/{name}").read_bytes()
    assert is_bank_file(content)
    return read_bank_file(content)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_published_file_is_read_as_it_is_written(name):
    account, currency, figures, value_date, reference = SAMPLES[name]
    message = read(name)
    assert amounts(message) == figures.split()
    assert {(each.account, each.currency, each.status) for each in message.entries} == {
        (account, currency, "booked")
    }
    assert message.entries[0].value_date == (value_date and date.fromisoformat(value_date))
    assert message.entries[0].references[0].startswith(reference)


@pytest.mark.parametrize("name", SAMPLES)
def test_only_a_file_that_contradicts_itself_has_a_warning(name):
    message = read(name)
    assert message.balanced == (name not in UNBALANCED)
    assert WARNINGS[name] in message.warnings[0] if name in WARNINGS else not message.warnings


@pytest.mark.parametrize("name", ["wso2-mt910.fin", "wso2-mt910_camt_054_C_D.xml"])
def test_a_confirmation_has_the_same_booking_time_in_both_formats(name):
    assert read(name).entries[0].booked_at == datetime(2014, 1, 23, 13, 26, tzinfo=UTC)


def test_details_that_run_into_the_bank_reference_are_not_part_of_it():
    assert read("wso2-mt950.fin").entries[5].bank_reference == "3841188"


@pytest.mark.parametrize("name", ["cbpr-pacs009.xml", "wso2-mt202_pacs_009_A_B.xml"])
def test_an_order_is_refused_for_being_one(name):
    with pytest.raises(Unreadable, match="is a payment order"):
        read(name)
