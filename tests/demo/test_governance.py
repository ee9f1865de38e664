from backoffice.clock import clock
from demo import travel
from demo.sample import governance, logins
from demo.sample.first_week import SCENES
from members.circulars import consulting
from members.circulars.models import Circular
from members.committees import sitting
from members.committees.models import Meeting, Minutes
from tests.house import at


def test_the_sample_house_leaves_alpha_a_meeting_to_open_and_a_notice_to_prolong(sample_house):
    travel.travel(at("2026-03-09 10:30"))
    for when, scene in SCENES:
        if getattr(scene, "__module__", "") == governance.__name__:
            clock.move(max(when, clock.now()))
            scene(clock.now())
    assert "The chair's casting vote was for." in Minutes.objects.get().text

    by_alpha = {"actor": logins.user("alpha"), "now": at("2026-03-13 12:30")}
    meeting = sitting.attend(Meeting.objects.get(status="convened"), **by_alpha)
    assert sitting.open_meeting(meeting, **by_alpha).status == "open"
    circular = Circular.objects.get(kind="special", prolonged=False)
    assert consulting.respond(circular, kind="prolongation", **by_alpha).circular.prolonged
