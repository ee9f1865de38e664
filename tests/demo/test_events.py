from datetime import timedelta

from backoffice.clock import clock
from clearing.lifecycle import consenting
from clearing.lifecycle.models import Event
from clearing.novation.models import Backload
from demo import travel
from demo.sample import events, loading, logins, roster
from demo.sample.first_week import MONDAY
from tests.house import at


def test_the_sample_house_leaves_alpha_two_events_to_answer(db):
    loading.found(history_since=MONDAY - timedelta(days=1180), curves=["ESTR"])
    for hour, scene in (
        ("07:10", roster.license_swap_dealers),
        ("07:10", events.prepare),
        ("08:00", events.nominate),
        ("08:10", events.propose),
    ):
        travel.travel(at(f"2026-03-09 {hour}"))
        travel.come_to_rest()
        scene(clock.now())
    assert Backload.objects.get().state == "received"
    for event in Event.objects.all():
        consenting.consent(event, actor=logins.user("alpha"), now=clock.now())
        logins.agree("operator", "consent-to-event", clock.now(), event=event.pk)
    assert dict(Event.objects.values_list("kind", "status")) == {
        "compression": "effective",
        "termination": "accepted",
    }
