"""What operators can ask for about the house's cash."""

from clearing.payments.actions import breaks, house_cash, orders, recovery  # noqa: F401
