from backoffice.timetable.registry import Chore, register
from clearing.defaults.auctions import offered, settling  # noqa: F401 - offered registers its guard
from clearing.defaults.close_out import collateral

register(
    Chore("Settling auctions", settling.settle_due, (settling.AWARDED,)),
    Chore("Watching sales of a defaulter's securities", collateral.drop_failed_sales),
)
