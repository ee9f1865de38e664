"""The house's name for each series that a publisher issues."""

import re

from backoffice.files.text import key
from rulebook.curve_table import FIXINGS
from rulebook.series import MAXIMUM_NAME_LENGTH, SOFR, SPREADS, curve_quote, is_fx_rate

# By the code that the publisher puts in, or at the end of, the column's heading.
_BY_CODE = {
    # European Central Bank
    "EST.B.EU000A2X2A25.WT": "ESTR",
    "EST.B.EU000A2QQF08.CI": "ESTR-INDEX",
    "EST.B.EU000A2QQF16.CR": "ESTR-AVERAGE-1W",
    "EST.B.EU000A2QQF24.CR": "ESTR-AVERAGE-1M",
    "EST.B.EU000A2QQF32.CR": "ESTR-AVERAGE-3M",
    "EST.B.EU000A2QQF40.CR": "ESTR-AVERAGE-6M",
    "EST.B.EU000A2QQF57.CR": "ESTR-AVERAGE-12M",
    # Bank of England
    "IUDSOIA": "SONIA",
    "IUDZOS2": "SONIA-INDEX",
    "XUDLUSS": "GBPUSD",
    # Bank of Japan
    "FM01'STRDCLUCON": "TONA",
}
# By the whole heading, without its case and spacing.
_BY_HEADING = {
    # New York Fed
    "sofrindex": "SOFR-INDEX",
    "30dayaveragesofr": "SOFR-AVERAGE-30D",
    "90dayaveragesofr": "SOFR-AVERAGE-90D",
    "180dayaveragesofr": "SOFR-AVERAGE-180D",
    # FRED
    "dff": "EFFR",
    "dexuseu": "EURUSD",
    "dexusuk": "GBPUSD",
    "ecbestrvolwgttrmdmnrt": "ESTR",
    "sofr30dayavg": "SOFR-AVERAGE-30D",
    "sofr90dayavg": "SOFR-AVERAGE-90D",
    "sofr180dayavg": "SOFR-AVERAGE-180D",
}
NEW_YORK_RATES = (SOFR, "EFFR", "OBFR", "TGCR", "BGCR")

_NAMED = frozenset({*_BY_CODE.values(), *_BY_HEADING.values(), *NEW_YORK_RATES, *SPREADS, *FIXINGS})
_ECB_EXCHANGE_RATE = re.compile(r"\bEXR\.D\.([A-Z]{3})\.EUR\.SP00\.A\b")
_TREASURY_HEADING = re.compile(r"(?P<count>1\.5|[1-9][0-9]?)[ _]?(?P<unit>MO|MONTH|YR|YEAR)S?")
_FRED_TREASURY_HEADING = re.compile(r"DGS(?P<count>[1-9][0-9]?)(?P<months>MO)?")
_TREASURY_NAME = re.compile("UST-[1-9][0-9]?[WMY]")
# The Open Source Risk Engine's keys: of quotes, and of the risk factors in its scenarios.
_ORE_KEY = re.compile(
    r"(ZERO|DISCOUNT|MM|MM_FUTURE|OI_FUTURE|FRA|IMM_FRA|IR_SWAP|(CC_)?BASIS_SWAP|CC_FIX_FLOAT_SWAP|FX|FXFWD"
    r"|ZC_INFLATIONSWAP|DISCOUNTCURVE|INDEXCURVE|YIELDCURVE|FXSPOT)(/[\w.-]+){2,}",
    re.ASCII,
)
_ORE_FX_RATE = re.compile("FX/RATE/([A-Z]{3})/([A-Z]{3})")


def series_named(text: str) -> str | None:
    """The series that a heading or a cell names, in the house's spelling or in a publisher's."""
    capitals = text.upper()
    return _own_name(capitals) or ore_name(capitals) or _published_name(capitals)


def treasury_name(heading: str) -> str | None:
    """`3 Mo` is `UST-3M`. The Treasury's `1.5 Mo` is its six-week bill."""
    match = _TREASURY_HEADING.fullmatch(heading.upper())
    if match is None:
        return None
    return "UST-6W" if match["count"] == "1.5" else f"UST-{match['count']}{match['unit'][0]}"


def ore_name(text: str) -> str | None:
    """A spot rate gets the house's name. Any other key is kept, with its value in ORE's own unit."""
    name = text.upper()
    if (pair := _ORE_FX_RATE.fullmatch(name)) and is_fx_rate(pair[1] + pair[2]):
        return pair[1] + pair[2]
    return name if len(name) <= MAXIMUM_NAME_LENGTH and _ORE_KEY.fullmatch(name) else None


def _own_name(text: str) -> str | None:
    name = re.sub("[ _]", "-", text.replace("/", "").replace("€", "E"))
    known = name in _NAMED or is_fx_rate(name) or curve_quote(name) or _TREASURY_NAME.fullmatch(name)
    return name if known and name.isascii() else None


def _published_name(text: str) -> str | None:
    if currency := _ECB_EXCHANGE_RATE.search(text):
        return f"EUR{currency[1]}"
    if term := _FRED_TREASURY_HEADING.fullmatch(text):
        return f"UST-{term['count']}{'M' if term['months'] else 'Y'}"
    by_code = (name for code, name in _BY_CODE.items() if key(text).endswith(key(code)))
    return _BY_HEADING.get(key(text)) or treasury_name(text) or next(by_code, None)
