from backoffice.approvals.four_eyes import expire
from backoffice.approvals.models import Request
from backoffice.timetable.registry import Chore, register

register(Chore("Expiring requests", expire, (Request.objects.filter(status=Request.Status.PENDING),)))
