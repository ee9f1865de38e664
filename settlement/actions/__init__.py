"""What operators can ask for in settlement."""

from settlement.actions import aftermath, closing_day, decisions, losses, outages  # noqa: F401
