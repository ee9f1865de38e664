from backoffice.timetable.registry import Chore, Job, register
from clearing.margin import failed_calls, tasks, variation
from clearing.margin.windows import WINDOWS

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
        "variation",
        "Variation margin and interest",
        "end_of_day",
        variation.value_book,
        after=("close",),
        after_earlier=("variation",),
    ),
    Chore("Watching margin calls", failed_calls.review),
    Chore("Revaluing margin pools", tasks.fan_out),
)
