from backoffice.timetable.registry import Chore, register
from demo import banks

register(Chore("Simulated banks", banks.work))
