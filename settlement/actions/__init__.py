"""What operators can ask for in settlement."""

from settlement.actions import closing_day  # noqa: F401
