from backoffice.timetable.registry import Chore, Job, register
from clearing.market import fixes, flags, inbox

register(
    Job("fix", "FX fix and swap spreads", "fix_time", fixes.take_morning_fix),
    Job("close", "Closing prices", "end_of_day", fixes.take_close),
    Chore("Reading market data files", inbox.collect),
    Chore("Checking market data", flags.review),
)
