from datetime import datetime

from backoffice.monitoring.gauges import gauge
from clearing.novation import queue


@gauge("Trades that wait for nothing but a decision while novation is open.")
def trades_waiting(now: datetime) -> float:
    return queue.ready().count() if queue.is_open(now) else 0
