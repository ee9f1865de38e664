"""Checks on the codes that name firms and accounts."""

import re

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from stdnum import bic, iban, lei

validate_code = RegexValidator(
    r"^[A-Z][A-Z0-9]{1,11}\Z", "Use 2 to 12 capital letters or digits, a letter first."
)
validate_phone = RegexValidator(
    r"^\+[0-9][0-9 ]{5,28}\Z", "Write the number with its country code, such as +49 69 1234567."
)


def validate_lei(value: str) -> None:
    if not re.fullmatch(r"[A-Z0-9]{18}[0-9]{2}", value):
        raise ValidationError("An LEI has 20 capital letters and digits, and ends in two check digits.")
    if not lei.is_valid(value):
        raise ValidationError("The check digits of this LEI are wrong. Compare it with the register.")


def validate_bic(value: str) -> None:
    if value != bic.compact(value) or not bic.is_valid(value):
        raise ValidationError(
            "A BIC has 8 or 11 capital letters and digits, with a country in places 5 and 6."
        )


def validate_account(value: str) -> None:
    """An IBAN, or a plain account number where the country has none."""
    if not re.fullmatch(r"[A-Z0-9][A-Z0-9/-]{0,33}", value):
        raise ValidationError("An account has up to 34 capital letters and digits, without spaces.")
    if re.match(r"[A-Z]{2}\d{2}[A-Z0-9]{11}", value) and not iban.is_valid(value, check_country=False):
        raise ValidationError("The check digits or the length of this IBAN are wrong.")


def full_bic(value: str) -> str:
    """The 8-character BIC of a head office is the same as its 11-character one."""
    return value.ljust(11, "X") if len(value) == 8 else value
