from backoffice.timetable.registry import Chore, Job, register
from clearing.margin import daily_cash, failed_calls, tasks, variation
from clearing.margin.windows import WINDOWS
from clearing.trades.closes import CLOSING_JOBS
from rulebook.margin import Group

for window in WINDOWS:
    if window.preliminary:
        at = window.preliminary.replace("-", "_")
        register(Job(window.preliminary, "Preliminary margin call report", at, window.report))
    after = (window.preliminary,) if window.preliminary else ()
    register(
        Job(window.call, "Margin call", window.call.replace("-", "_"), window.make_calls, after, cut_off=True)
    )

register(
    Job(
        CLOSING_JOBS[Group.CURRENCY],
        "Variation margin and interest",
        "end_of_day",
        variation.close_currency_products,
        after=("close",),
        after_earlier=(CLOSING_JOBS[Group.CURRENCY],),
    ),
    Job(
        CLOSING_JOBS[Group.INTEREST_RATE],
        "Fixings and daily cash of rate swaps",
        "end_of_day",
        variation.close_rate_swaps,
        after=("close",),
        after_earlier=(CLOSING_JOBS[Group.INTEREST_RATE],),
    ),
    Chore("Watching the cash of rate swaps", daily_cash.review, daily_cash.WATCHED),
    Chore("Watching margin calls", failed_calls.review, failed_calls.WATCHED),
    Chore("Revaluing margin pools", tasks.fan_out),
)
