"""What the bar shows."""

from datetime import datetime
from typing import Any

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.approvals.registry import ACTIONS
from backoffice.timetable.schedule import next_run
from demo.bar import moving, trouble
from demo.models import SampleHouse

_CLS_OUTAGE = "cls-unavailable"


def bar_state(user: User, now: datetime) -> dict[str, Any]:
    house = SampleHouse.objects.first()
    if house is None:
        return {}
    state = {"is_demo": True, "now": now, "destination": house.destination}
    if house.destination or not user.may(Right.OPERATE):
        return state
    return state | {
        "next_run": next_run(now),
        "next_morning": moving.next_morning(now),
        "failing": trouble.failing_members(now),
        "someone_is_late": trouble.late_payments().exists(),
        "cls_outage": _CLS_OUTAGE if _CLS_OUTAGE in ACTIONS else None,
    }
