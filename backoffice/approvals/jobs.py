from backoffice.approvals.four_eyes import expire
from backoffice.timetable.registry import Chore, register

register(Chore("Expiring requests", expire))
