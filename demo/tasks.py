from backoffice.celery import app
from backoffice.db.locks import sole_runner
from demo import travel
from demo.models import SampleHouse


@app.task
def travel_on() -> None:
    """Take the clock to where the demo bar has sent it, running every job on the way."""
    with sole_runner("travel") as ours:
        if ours and (destination := SampleHouse.objects.values_list("destination", flat=True).first()):
            travel.travel(destination, running=True)
            SampleHouse.objects.filter(destination=destination).update(destination=None)
