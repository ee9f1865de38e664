from datetime import datetime

from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from backoffice.timetable.registry import Chore, register
from members.circulars.models import Circular, Response
from members.circulars.publishing import take_effect


def follow_circulars(now: datetime) -> None:
    take_effect(now)
    unanswered = Response.objects.filter(answered_at=None).exclude(kind=Response.Kind.PROLONGATION)
    causes = {
        "is an emergency resolution that awaits ratification": Circular.objects.filter(Circular.UNRATIFIED),
        "has comments or objections that await an answer": Circular.objects.filter(
            status__in=Circular.STANDING, pk__in=unanswered.values("circular")
        ),
    }
    alerts = [
        Alert(key=str(each.pk), title=f"Circular {each.number} {cause}", link=each.get_absolute_url())
        for cause, circulars in causes.items()
        for each in circulars
    ]
    keep_alerts("circulars", alerts, now=now)


register(Chore("Following circulars", follow_circulars, (Circular.objects.all(),)))
