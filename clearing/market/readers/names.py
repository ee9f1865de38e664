"""The house's name for each series that a publisher issues."""

import re

from rulebook.series import SOFR, SPREADS, is_fx_rate, parse_pillar

MAXIMUM_NAME_LENGTH = 40

# By the code that the publisher puts in, or at the end of, the column's heading.
BY_CODE = {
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
    # Bank of Japan
    "FM01'STRDCLUCON": "TONA",
}
# By the whole heading, without its case and spacing.
BY_HEADING = {
    # New York Fed
    "sofrindex": "SOFR-INDEX",
    "30dayaveragesofr": "SOFR-AVERAGE-30D",
    "90dayaveragesofr": "SOFR-AVERAGE-90D",
    "180dayaveragesofr": "SOFR-AVERAGE-180D",
    # FRED
    "sofr": SOFR,
    "effr": "EFFR",
    "sofr30dayavg": "SOFR-AVERAGE-30D",
    "sofr90dayavg": "SOFR-AVERAGE-90D",
    "sofr180dayavg": "SOFR-AVERAGE-180D",
}
NEW_YORK_RATES = (SOFR, "EFFR", "OBFR", "TGCR", "BGCR")

_NAMED = frozenset({*BY_CODE.values(), *BY_HEADING.values(), *NEW_YORK_RATES, *SPREADS})
_TREASURY_HEADING = re.compile(r"(?P<count>1\.5|[1-9][0-9]?)[ _]?(?P<unit>MO|MONTH|YR|YEAR)S?")
_TREASURY_NAME = re.compile("UST-[1-9][0-9]?[WMY]")


def treasury_name(heading: str) -> str | None:
    """`3 Mo` is `UST-3M`. The Treasury's `1.5 Mo` is its six-week bill."""
    match = _TREASURY_HEADING.fullmatch(heading.upper())
    if match is None:
        return None
    return "UST-6W" if match["count"] == "1.5" else f"UST-{match['count']}{match['unit'][0]}"


def is_known(name: str) -> bool:
    if len(name) > MAXIMUM_NAME_LENGTH or not name.isascii():
        return False
    return name in _NAMED or is_fx_rate(name) or bool(parse_pillar(name) or _TREASURY_NAME.fullmatch(name))
