from backoffice.timetable.registry import Job, register
from clearing.market import fixes

register(
    Job("fix", "FX fix and swap spreads", "fix_time", fixes.take_morning_fix),
    Job("close", "Closing prices", "end_of_day", fixes.take_close),
)
