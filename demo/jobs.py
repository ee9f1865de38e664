from backoffice.timetable.registry import Chore, register
from demo import banks, bidders, custodian
from demo.models import SampleHouse
from demo.sample import collateral, feed, trade_source

_SAMPLE = (SampleHouse.objects.all(),)

register(
    Chore("Simulated prices", feed.work, _SAMPLE),
    Chore("Simulated bond prices", collateral.quote, (collateral.QUOTED,)),
    Chore("Simulated trade source", trade_source.work, _SAMPLE),
    Chore("Simulated banks", banks.work),
    Chore("Simulated custodian", custodian.work, (custodian.instructed(),)),
    Chore("Simulated bidders", bidders.work, (bidders.IDLE,)),
)
