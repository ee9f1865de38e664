"""What operators can ask for in settlement."""

from settlement import withdrawals  # noqa: F401 - registers a bar on releasing collateral
from settlement.actions import aftermath, closing_day, decisions, losses, outages  # noqa: F401
