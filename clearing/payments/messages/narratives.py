"""The references in field 86 of an MT940, which each country fills in its own way."""

import re

_SLASH_CODES = "BENM|CNTP|CSID|EREF|IREF|ISDT|MARF|NAME|ORDP|PREF|PURP|REMI|RTRN|TRTP|ULTC|ULTD"
_SLASH_CODE = re.compile(f"/({_SLASH_CODES})/")
_GERMAN_START = re.compile(r"[0-9]{3}\?[0-9]{2}")
_GERMAN_PURPOSE = re.compile(r"\?(?:2[0-9]|6[0-3])([^?]*)")
_GERMAN_CODE = re.compile(r"(EREF|KREF|MREF|CRED|DEBT|COAM|OAMT|SVWZ|ABWA|ABWE|IBAN|BIC)\+")


def read_narrative(lines: list[str]) -> tuple[str, str]:
    """The end-to-end id and the remittance text. Either may be empty.

    `/EREF/PAY-1/REMI/Margin` and `166?20EREF+PAY-1?21SVWZ+Margin` both give `PAY-1` and `Margin`.
    """
    # Coded text is wrapped at a fixed width, in the middle of a word if need be.
    unwrapped = "".join(lines)
    if _GERMAN_START.match(unwrapped):
        purpose = "".join(_GERMAN_PURPOSE.findall(unwrapped))
        coded = _by_code(_GERMAN_CODE, purpose)
        return coded.get("EREF", ""), coded.get("SVWZ", "") if coded else purpose
    if coded := _by_code(_SLASH_CODE, unwrapped):
        return coded.get("EREF", "").strip("/"), coded.get("REMI", "").removeprefix("USTD//").strip("/")
    return "", " ".join(lines)


def _by_code(code: re.Pattern[str], text: str) -> dict[str, str]:
    pieces = code.split(text)
    return dict(zip(pieces[1::2], pieces[2::2], strict=True))
