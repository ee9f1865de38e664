from backoffice.timetable.registry import Chore, register
from demo import banks
from demo.sample import feed, trade_source

register(
    Chore("Simulated prices", feed.work),
    Chore("Simulated trade source", trade_source.work),
    Chore("Simulated banks", banks.work),
)
