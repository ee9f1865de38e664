from backoffice.timetable.registry import Chore, register
from demo import banks, custodian
from demo.sample import collateral, feed, trade_source

register(
    Chore("Simulated prices", feed.work),
    Chore("Simulated bond prices", collateral.quote),
    Chore("Simulated trade source", trade_source.work),
    Chore("Simulated banks", banks.work),
    Chore("Simulated custodian", custodian.work),
)
