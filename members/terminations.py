"""Members whose clearing agreement has been terminated."""

from datetime import datetime

from members.models import Member, Termination
from rulebook.calendars import ONE_DAY
from rulebook.frankfurt import day_of


def terminated_ids() -> set[int]:
    return set(Termination.objects.values_list("member", flat=True))


def is_terminated(member_id: int) -> bool:
    return Termination.objects.filter(member=member_id).exists()


def terminate(member: Member, now: datetime) -> Termination:
    """The caller holds `lock_terms`. The nostro accounts stay, for what is still to be settled."""
    today = day_of(now)
    member.licences.end(today)
    member.suspensions.end(today)
    # Without a licence nothing more is drawn, but what was drawn this morning keeps its line for the day.
    member.swap_lines.end(today + ONE_DAY)
    return Termination.objects.create(member=member, at=now)
