"""Running calls at the same moment, each on a database connection of its own."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier, Event
from time import sleep

from django.db import connection

from rulebook.errors import HouseError


def race(*calls):
    """What each call returned, or the refusal that it raised."""
    start = Barrier(len(calls))

    def run(call):
        try:
            start.wait()
            return call()
        except HouseError as refusal:
            return refusal
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def slowed(monkeypatch, owner, name, seconds=0.4):
    """Hold a function up, so that a rival is sure to overlap. The event is set when it is called."""
    function, arrived = getattr(owner, name), Event()

    def slowly(*arguments, **options):
        arrived.set()
        sleep(seconds)
        return function(*arguments, **options)

    monkeypatch.setattr(owner, name, slowly)
    return arrived
