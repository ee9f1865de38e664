"""Ways of saving and pasting that every reader must take alike, or refuse by their name."""

from decimal import Decimal
from pathlib import Path

import pytest

from backoffice.files import limits, xml
from backoffice.files.conventions import UNSTATED, CodePage, Conventions
from backoffice.files.faults import Ambiguous, Several, TooMuch
from backoffice.files.proofreading import proofread
from clearing.collateral.price_files import read_prices
from clearing.market.readers import read_market_data
from clearing.payments.messages.reading import read_bank_file
from clearing.trades.readers import read_trades
from tests.backoffice.files.examples import example, refused, workbook, zipped


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("fx-trades.csv", "Treasury hedge", "\x1b[32mTreasury hedge\x1b[0m"),
        ("fx-trades.json", "ALPHA", "".join(chr(ord(each) + 0xFEE0) for each in "ALPHA")),
        ("swaps.csv", ",2.65,", ",2.65 %,"),
    ],
    ids=["colour codes", "full-width letters", "a percent sign"],
)
def test_a_value_reads_as_it_was_meant(name, old, new):
    clean = example(name)
    assert old.encode() in clean
    assert read_trades(clean.replace(old.encode(), new.encode())) == read_trades(clean)


def test_a_cell_that_is_formatted_as_a_percentage_counts_as_it_is_shown():
    sheet = [["date", "isin", "price"], ["2026-03-13", "XSTEST000013", (0.99412, "0.000%")]]
    (quote,) = read_prices(zipped({"prices.xlsx": workbook(sheet)}), UNSTATED)
    assert quote.percent == Decimal("99.412")


def test_a_percent_sign_is_refused_where_the_unit_is_another():
    with refused("is not a number", field="payer_spread_bp"):
        read_trades(example("swaps.csv").replace(b",6.5,", b",6.5%,"))


def test_json_is_read_inside_a_code_fence_and_a_comment_is_named():
    clean = example("fx-trades.json")
    assert read_trades(b"```json\r\n" + clean + b"```\r\n") == read_trades(clean)
    for comment in (b"// Monday\n", b"/* Monday */ "):
        with refused("JSON has no comments", line=1):
            read_trades(comment + clean)


def test_a_row_of_totals_is_named_but_a_trade_may_be_called_total():
    with refused("row of totals", line=5):
        read_trades(example("fx-trades.csv") + b"Total,,,,,106250000.75\n")
    assert read_trades(example("fx-trades.csv").replace(b"FX-1003", b"Total"))[-1].id == "Total"


def test_a_workbook_with_only_a_header_is_empty_and_not_unknown():
    with refused("the file holds no values"):
        read_market_data(workbook([["date", "name", "value"]]))


def test_proofreading_finds_each_faulty_row_and_stops_at_a_hundred():
    def faults(*rows):
        content = "\n".join(["date,name,value", *rows]).encode()
        with pytest.raises(Several) as caught:
            proofread(lambda: read_market_data(content), len(content))
        return [(each.line, each.field) for each in caught.value.faults]

    rows = ["2026-03-13,NOTHING,1", "2026-03-13,EURUSD,-1", "soon,SOFR,3"]
    assert faults(*rows) == [(2, "name"), (3, "EURUSD"), (4, "date")]
    assert faults(*["soon,SOFR,3"] * 500) == [(line, "date") for line in range(2, 102)]


def test_xml_of_too_many_tags_is_refused_before_it_is_parsed():
    with pytest.raises(TooMuch, match="5,000,000 XML tags"):
        xml.parse(b"<a/>" * (limits.MAXIMUM_XML_TAGS + 1))


@pytest.mark.parametrize(
    ("page", "text"), [("cp1251", "Хеджирование"), ("cp932", "為替予約の表"), ("cp949", "선물환 거래")]
)
def test_another_script_is_shown_under_each_code_page_and_read_in_the_chosen_one(page, text):
    meant = example("fx-trades.csv").decode().replace("Treasury hedge", text)
    with pytest.raises(Ambiguous, match="choose its code page") as doubt:
        read_trades(meant.encode(page))
    assert (doubt.value.line, doubt.value.meanings[page]) == (2, text)
    chosen = Conventions(code_page=CodePage(page))
    assert read_trades(zipped({"a.csv": meant.encode(page)}), chosen)[0].reference == text
    assert read_trades(meant.encode(), chosen)[0].reference == text


def test_a_code_page_is_heeded_for_accents_and_refused_if_it_does_not_fit():
    saved = example("fx-trades.csv").replace(b"Treasury hedge", "Łódź".encode("cp1250"))
    assert read_trades(saved, Conventions(code_page=CodePage.CENTRAL_EUROPEAN))[0].reference == "Łódź"
    with refused("not in the Greek code page", line=2):
        read_trades(saved, Conventions(code_page=CodePage.GREEK))


def test_colour_codes_do_not_hide_a_statements_tags():
    clean = (Path(__file__).parents[2] / "fixtures" / "bank" / "mt940.sta").read_bytes()
    assert read_bank_file(clean.replace(b":61:", b"\x1b[32m:61:\x1b[0m")) == read_bank_file(clean)
