import re

from django.core.exceptions import ValidationError
from stdnum import isin

from rulebook.collateral import is_cash


def validate_isin(value: str) -> None:
    if not re.fullmatch(r"[A-Z]{2}[A-Z0-9]{9}[0-9]", value):
        raise ValidationError(
            "An ISIN has 12 capital letters and digits: a country first, and a check digit last."
        )
    if not isin.is_valid(value):
        raise ValidationError("The country or the check digit of this ISIN is wrong.")


def validate_asset(value: str) -> None:
    if not is_cash(value):
        validate_isin(value)
    elif not re.fullmatch(r"[A-Z]{3}", value):
        raise ValidationError("Give a currency's code in capitals, or an ISIN.")
