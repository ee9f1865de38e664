from backoffice.timetable.registry import Chore, Job, register
from clearing.lifecycle import collateral, engine, reports, timing  # noqa: F401 - two only register
from clearing.lifecycle.cessation import announcing, criteria, effecting  # noqa: F401 - criteria registers
from clearing.lifecycle.netting import nightly
from clearing.lifecycle.transfers import bunches  # noqa: F401 - it registers its criterion
from clearing.trades.closes import CLOSING_JOBS

_CLOSES = tuple(CLOSING_JOBS.values())

register(
    Job(
        engine.END_OF_DAY_JOB,
        "Terminations and transfers take effect",
        "end_of_day",
        timing.end_day,
        after=("close",),
        before=("netting", *_CLOSES),
    ),
    Job(
        "netting",
        "Netting and accumulation",
        "end_of_day",
        nightly.net_accounts,
        after=("close",),
        before=(announcing.JOB, *_CLOSES),
    ),
    Job(announcing.JOB, "Index changes", "end_of_day", effecting.end_day, after=("close",), before=_CLOSES),
    Chore("Watching post-trade events", timing.watch, (timing.WATCHED,)),
)
