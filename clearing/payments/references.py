"""The references that name the house's payments."""

import re
from base64 import b32encode
from collections.abc import Iterable
from datetime import date
from hashlib import sha256
from uuid import UUID

from django.conf import settings

_REFERENCE = re.compile(r"CH[0-9]{6}[A-Z2-7]{8}")


def name_payment(key: str, value_date: date) -> tuple[str, UUID]:
    """A reference that fits SWIFT's 16 characters, and a UETR.

    Both follow from what the payment is for. An order that is made again after a restore is then the
    same order, and its bank can tell.
    """
    digest = sha256(f"{settings.HOUSE_BIC} {value_date} {key}".encode()).digest()
    return f"CH{value_date:%y%m%d}{b32encode(digest[:5]).decode()}", UUID(bytes=digest[16:], version=4)


def references_in(texts: Iterable[str]) -> list[str]:
    """Ours, wherever they stand in a bank's fields, even in small letters or broken over lines."""
    found = (each for text in texts for each in _REFERENCE.findall("".join(text.upper().split())))
    return list(dict.fromkeys(found))
