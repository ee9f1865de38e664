from backoffice.timetable.registry import Chore, register
from members.committees.models import AdvisorCall, Committee
from members.committees.upkeep import keep_up

register(Chore("Keeping up the committees", keep_up, (Committee.objects.all(), AdvisorCall.objects.all())))
