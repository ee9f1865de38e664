from backoffice.timetable.registry import Job, register
from clearing.risk import backtesting, closings, stressing
from clearing.trades.closes import CLOSING_JOBS

register(
    Job(
        "closings",
        "Closing portfolios and margin",
        "end_of_day",
        closings.record,
        after=tuple(CLOSING_JOBS.values()),
    ),
    Job("backtest", "Backtests", "end_of_day", backtesting.run, after=("closings",)),
    Job("stress-test", "Stress test", "end_of_day", stressing.run, after=("closings",)),
)
