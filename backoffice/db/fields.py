"""The column types for money."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django.db import models


def amount_field(name: str | None = None, **options: Any) -> "models.DecimalField[Decimal, Decimal]":
    return models.DecimalField(name, max_digits=22, decimal_places=2, **options)


def currency_field(*, among: Iterable[str] = (), **options: Any) -> "models.CharField[str, str]":
    return models.CharField(max_length=3, choices=[(code, code) for code in among] or None, **options)
