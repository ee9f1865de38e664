from datetime import date
from decimal import Decimal

import pytest

from backoffice.files import limits, tables
from backoffice.files.conventions import UNSTATED, Conventions, DateOrder, DecimalMark
from tests.backoffice.files.examples import refused, unzipped, workbook, zipped

CLEAN = "day,amount,note\n2026-03-17,1250.5,Société\n"
HEADER = ["day", "amount", "note"]
ROW = (date(2026, 3, 17), Decimal("1250.5"), "Société")


def read(content, conventions=UNSTATED):
    content = content.encode() if isinstance(content, str) else content
    table = tables.read_table(content, lambda headings: "day" in map(str.lower, headings))
    (days,) = table.dates([table.column("day")], conventions)
    (amounts,) = table.numbers([table.column("amount")], conventions)
    return list(zip(days, amounts, table.column("note").cells, strict=True))


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_a_table_reads_alike_in_any_usual_encoding(encoding):
    assert read(CLEAN.encode(encoding)) == [ROW]


@pytest.mark.parametrize("encoding", ["cp1251", "cp932"])
def test_another_script_in_an_unnamed_code_page_is_refused_and_not_garbled(encoding):
    with refused("save it as UTF-8", line=2):
        read(CLEAN.replace("Société", "Москва").encode(encoding))


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " | "),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.rstrip(),
        f"sep=:\n{CLEAN.replace(',', ':')}",
        f'Export, "March"\n\n,,\n{CLEAN}\n,,\n',
        f"{CLEAN}day,amount,note\n",
        f"```csv\n{CLEAN}```\n",
        "Day;AMOUNT;Note\n17.03.2026;1.250,50;Société\n",
        'note,amount,day\n"Société","1,250.50",17 Mar 2026\n',
    ],
)
def test_a_table_reads_alike_however_it_was_saved(text):
    assert read(text) == [ROW]


def test_a_fault_is_placed_on_the_line_that_an_editor_shows():
    with refused('"lots" is not a number', line=7, field="amount"):
        read('Title\n\nday,amount,note\n2026-03-17,1,"two\nlines"\n\n2026-03-17,lots\n')


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("2026-03-17,1,250.5,x", "the row has 4 cells"),
        ('2026-03-17,1,"open\n2026-03-18,2,x', "quotation mark"),
        ("03/04/2026,1", "is ambiguous: it is 2026-04-03 with the day first and 2026-03-04 with"),
        ('2026-03-17,"1,250"', "is ambiguous: it is 1250 with a decimal point and 1.25 with"),
    ],
)
def test_a_row_that_could_be_misread_is_refused(rows, cause):
    with refused(cause, line=2):
        read(f"day,amount,note\n{rows}\n")


def test_one_value_that_is_certain_settles_its_column():
    rows = read("day;amount\n03/04/2026;1,250\n13/04/2026;0,5\n")
    assert rows[0] == (date(2026, 4, 3), Decimal("1.25"), "")


def test_the_sender_can_settle_what_the_table_does_not():
    rows = read("day;amount\n03/04/2026;1,250\n", Conventions(DateOrder.MDY, DecimalMark.POINT))
    assert rows == [(date(2026, 3, 4), Decimal(1250), "")]


def test_a_value_against_the_senders_choice_is_refused():
    with refused("not the date order that was chosen", line=2):
        read("day\n13/04/2026\n", Conventions(DateOrder.MDY))


def test_a_column_that_mixes_conventions_is_refused():
    with refused('"13/04/2026" on line 2 has the day first', line=3):
        read("day\n13/04/2026\n04/14/2026\n")


def test_a_heading_given_twice_is_refused():
    with refused("two columns", line=1, field="amount"):
        read("day,amount,Amount\n2026-03-17,1,2\n")


@pytest.mark.parametrize("options", [{}, {"date_1904": True}, {"constant_memory": True}])
def test_a_workbook_reads_like_text(options):
    sheet = [["Export"], [], HEADER, [date(2026, 3, 17), (1250.5, '#,##0 "days"'), "Société"]]
    assert read(workbook([["Cover"]], sheet, **options)) == [ROW]


def test_a_workbooks_number_loses_the_noise_of_binary_fractions():
    assert read(workbook([HEADER, [None, 0.1 + 0.2]]))[0][1] == Decimal("0.3")


def test_a_percentage_in_a_workbook_is_not_taken_for_its_fraction():
    with refused('"4.25%" is not a number', line=2):
        read(workbook([HEADER, [None, (0.0425, "0.00%")]]))


def test_only_one_visible_sheet_may_hold_a_table():
    sheet = [HEADER, ROW]
    assert read(workbook(sheet, sheet, hidden=[1])) == [ROW]
    with refused('"Sheet1" and "Sheet2" each hold a table'):
        read(workbook(sheet, sheet))


def test_an_entity_in_a_workbook_is_never_expanded():
    parts = unzipped(workbook([HEADER, ROW]))
    sheet = parts["xl/worksheets/sheet1.xml"].replace(
        b"<worksheet", b'<!DOCTYPE w [<!ENTITY e "x">]><worksheet'
    )
    assert read(zipped(parts | {"xl/worksheets/sheet1.xml": sheet.replace(b"</row>", b"&e;</row>")})) == [ROW]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        pytest.param("\n" * (limits.MAXIMUM_LINES + 1), "1,048,576 lines", id="lines"),
        pytest.param("," * 100_001, "100,000 characters in the line", id="line"),
        pytest.param("x" * 2_001, "longer than 2,000 characters", id="cell"),
        pytest.param("x," * 257, "256 columns", id="columns"),
    ],
)
def test_a_table_past_a_limit_is_refused_by_that_limit(body, cause):
    with refused(cause):
        read(f"day\n{body}")


def test_the_limit_on_rows_admits_exactly_that_many(monkeypatch):
    monkeypatch.setattr(tables, "MAXIMUM_ROWS", 3)
    assert len(read("day\n" + "2026-03-17\n" * 3)) == 3
    with refused("more than 3 rows", line=5):
        read("day\n" + "2026-03-17\n" * 4)
