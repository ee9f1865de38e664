from datetime import date

import pytest

from clearing.market.readers import read_market_data
from tests.backoffice.files.examples import example, refused, workbook, zipped

ECB_XML = """<g:Envelope xmlns:g="urn:example:gesmes" xmlns="urn:example:rates"><Cube>
<Cube time="2026-03-04"><Cube currency="USD" rate="1.09"/><Cube currency="CYP" rate="N/A"/></Cube>
</Cube></g:Envelope>"""


def read(content):
    readings = read_market_data(content.encode() if isinstance(content, str) else content)
    return [" ".join(map(str, filter(None, (r.date, r.time, r.name, f"{r.value:f}")))) for r in readings]


LAYOUTS = {
    "own": ("Name,Date,Value\neur/usd,2026-03-04,1.09", "EURUSD 1.09"),
    "own, a column a series": ("date,USD-ZERO-3M,comment\n2026-03-04,3.6,firm", "USD-ZERO-3M 3.6"),
    "ECB history": ("Date,USD,CYP,\n2026-03-04,1.09,N/A,\n", "EURUSD 1.09"),
    "ECB day": ("Date, USD, \n4 March 2026, 1.0900, \n", "EURUSD 1.09"),
    "ECB XML": (ECB_XML, "EURUSD 1.09"),
    "ECB zip": (zipped({"eurofxref.csv": "Date,USD,\n2026-03-04,1.09,"}), "EURUSD 1.09"),
    "ECB portal": ("DATE,TIME PERIOD,Yen (EXR.D.JPY.EUR.SP00.A)\n2026-03-04,04 Mar 2026,170", "EURJPY 170"),
    "ECB API": ("KEY,FREQ,TIME_PERIOD,OBS_VALUE\nEST.B.EU000A2X2A25.WT,B,2026-03-04,-0.5", "ESTR -0.5"),
    "New York Fed, month first": ("Effective Date,Rate Type,Rate (%)\n03/04/2026,SOFR,3.6", "SOFR 3.6"),
    "Treasury, month first, short row": ('Date,"1.5 Mo","2 Yr"\n03/04/2026,3.6', "UST-6W 3.6"),
    "Bank of England, two-digit year": ('"Date","Daily rate [a] IUDSOIA"\n"04 Mar 26","3.9"', "SONIA 3.9"),
    "Bank of Japan": (
        "Series code,FM01'STRDCLUCON\n\nUnit,percent\n2026/03/04,0.7\n2026/03/07,NA",
        "TONA 0.7",
    ),
    "FRED": ("observation_date,DGS10,DEXUSEU\n2026-03-04,4.1,.", "UST-10Y 4.1"),
    "ORE spot rate": ("2026-03-04,FX/RATE/GBP/USD,1.27", "GBPUSD 1.27"),
    "ORE quote": ("# Close\n20260304,MM/RATE/EUR/2D/3M,0.025", "MM/RATE/EUR/2D/3M 0.025"),
    "ORE scenario": ("Date,Scenario,DiscountCurve/EUR/0\n2026-03-04,1,0.99", "DISCOUNTCURVE/EUR/0 0.99"),
    "percent sign": ("date;name;value\n04.03.2026;€STR;(1,9) %", "ESTR -1.9"),
    "workbook": (workbook([["Date", "SOFR"], [date(2026, 3, 4), (0.0365, "0.00%")]]), "SOFR 3.65"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_is_read_under_the_houses_names(layout):
    content, expected = LAYOUTS[layout]
    assert read(content) == [f"2026-03-04 {expected}"]


def test_values_come_oldest_first_and_once_each():
    rows = "2026-03-05,1.1\n2026-03-04,1.09\n2026-03-05,1.10"
    assert read(f"Date,USD\n{rows}") == ["2026-03-04 EURUSD 1.09", "2026-03-05 EURUSD 1.1"]


@pytest.mark.parametrize(("headings", "name"), [("name,value", "EURUSD,"), ("EURUSD", "")])
def test_a_time_makes_a_live_quote_beside_the_days_value(headings, name):
    rows = f"2026-03-04,07:00,{name}1.08\n2026-03-04,,{name}1.09"
    assert read(f"date,time,{headings}\n{rows}") == [
        "2026-03-04 EURUSD 1.09",
        "2026-03-04 07:00:00 EURUSD 1.08",
    ]


@pytest.mark.parametrize(
    ("content", "key"),
    [
        ("Date,USD\n2026-03-04,1.09\n2026-03-04,1.1", "EURUSD"),
        ("\n2026-03-04,FX/RATE/EUR/USD,1.09\n2026-03-04,FX/RATE/EUR/USD,1.1", "FX/RATE/EUR/USD"),
    ],
)
def test_a_key_with_two_values_is_refused_by_name(content, key):
    with refused("2026-03-04 has two values: 1.1, and 1.09 on line 2", line=3, field=key):
        read(content)


@pytest.mark.parametrize(
    ("row", "field", "cause"),
    [
        ("2026-03-04,LIBOUR,1", "name", "not a known series"),
        ("2026-03-04,EUREUR,1", "name", "not a known series"),
        ("2026-03-04,,1", "name", "is missing"),
        (",SOFR,1", "date", "is missing"),
        ("03/04/2026,SOFR,1", "date", "is ambiguous"),
        ("2026-03-04 14:30,EURUSD,1.09", "date", "has a time of day"),
        ("2026-03-04,EURUSD,1.09%", "value", "not a number"),
        ("2026-03-04,EURUSD,0", "EURUSD", "an exchange rate must lie between"),
        ("2026-03-04,SONIA,425", "SONIA", "between -100 and 100 percent"),
    ],
)
def test_a_fault_names_its_line_field_and_cause(row, field, cause):
    with refused(cause, line=2, field=field):
        read(f"date,name,value\n{row}")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Date,USD,EUR\n2026-03-04,1.27,1.17", "no market data was found"),
        ("date,name\n2026-03-04,SOFR", "no column for value"),
        ("Date,USD\n2026-03-04,N/A", "holds no values"),
        ("<trade/>", "not the ECB's file"),
    ],
)
def test_a_file_without_usable_values_is_refused(content, cause):
    with refused(cause):
        read(content)


def test_the_example_file_is_read():
    assert read(example("market-data.csv"))[-1] == "2026-03-16 07:00:00 EURUSD 1.1478"
