"""What operators can ask for in settlement."""

from settlement import terminated, withdrawals  # noqa: F401 - they register with the apps below
from settlement.actions import aftermath, closing_day, decisions, house_position, losses, outages  # noqa: F401
