from backoffice.timetable.registry import Chore, Job, register
from clearing.movements import excess, progress

register(
    Job(
        "return-excess",
        "FCM clients' excess is returned",
        "end_of_day",
        excess.return_excess,
        after=("variation",),
    ),
    Chore("Carrying on collateral movements", progress.advance_all, (progress.UNDER_WAY,)),
)
