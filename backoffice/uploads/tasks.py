from backoffice.celery import app
from backoffice.clock import clock
from backoffice.uploads import working


@app.task(quiet=True)
def work() -> None:
    """Beat sends this too, which makes up for a lost message or a killed worker."""
    working.work(clock.now())
