from datetime import datetime

from backoffice.monitoring.gauges import gauge
from clearing.novation import queue


@gauge("Trades that wait for a decision while novation is open.")
def trades_waiting(now: datetime) -> float:
    return queue.queued().count() if queue.is_open(now) else 0
