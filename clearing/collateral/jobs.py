from backoffice.timetable.registry import Job, register
from clearing.collateral import prices

register(Job("collateral-prices", "Collateral prices are checked", "fix_time", prices.watch))
