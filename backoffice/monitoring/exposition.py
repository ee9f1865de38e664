"""What /metrics shows."""

import os
from collections.abc import Iterator

from django.db import InterfaceError, OperationalError
from prometheus_client import CollectorRegistry, Histogram, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.multiprocess import MultiProcessCollector
from prometheus_client.registry import Collector

from backoffice.clock import clock
from backoffice.monitoring.gauges import GAUGES

REQUEST_SECONDS = Histogram(
    "clearhouse_request_seconds",
    "How long the web server took to answer.",
    ["route", "method", "status"],
    buckets=(0.025, 0.05, 0.1, 0.2, 0.5, 1, 5, 30),
    registry=None,
)


class _Books(Collector):
    def collect(self) -> Iterator[GaugeMetricFamily]:
        try:
            now = clock.now()
            read = [GaugeMetricFamily(each.name, each.meaning, each.read(now)) for each in GAUGES]
        except (OperationalError, InterfaceError):
            read = []
        yield GaugeMetricFamily("clearhouse_database_up", "1 if the database answers.", bool(read))
        yield from read


def exposition() -> bytes:
    registry = CollectorRegistry()
    registry.register(_Books())
    # With this folder, the process that answers speaks for all of the web server's.
    if os.environ.get("PROMETHEUS_MULTIPROC_DIR"):
        MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    else:
        registry.register(REQUEST_SECONDS)
    return generate_latest(registry)
