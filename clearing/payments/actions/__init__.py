"""What operators can ask for about the house's cash."""

from clearing.payments.actions import house_cash  # noqa: F401
