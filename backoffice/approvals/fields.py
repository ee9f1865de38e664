"""Form fields for the arguments that actions have in common."""

from datetime import time
from decimal import Decimal
from typing import Any

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator

from rulebook.calendars import FIRST_DATE, LAST_DATE
from rulebook.frankfurt import moment
from rulebook.money import AMOUNT_LIMIT, CENT, ZERO


class DayField(forms.DateField):
    """An ISO date: 03/04 is two different days to the people who use this system."""

    widget = forms.DateInput(format="%Y-%m-%d", attrs={"type": "date"})
    input_formats = ["%Y-%m-%d"]
    default_validators = [MinValueValidator(FIRST_DATE), MaxValueValidator(LAST_DATE)]
    default_error_messages = {"invalid": "Enter a date such as 2026-03-31."}


class AmountField(forms.DecimalField):
    def __init__(self, *, min_value: Decimal = ZERO, **options: Any) -> None:
        super().__init__(min_value=min_value, max_value=AMOUNT_LIMIT - CENT, decimal_places=2, **options)


class MomentField(forms.DateTimeField):
    """In Frankfurt time, unless it has an offset of its own."""

    widget = forms.DateTimeInput(format="%Y-%m-%dT%H:%M", attrs={"type": "datetime-local"})
    input_formats = ["%Y-%m-%d %H:%M"]
    default_validators = [
        MinValueValidator(moment(FIRST_DATE, time.min)),
        MaxValueValidator(moment(LAST_DATE, time.min)),
    ]
    default_error_messages = {"invalid": "Enter a Frankfurt time such as 2026-03-31 14:30."}
